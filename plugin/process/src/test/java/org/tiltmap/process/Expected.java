package org.tiltmap.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.testing.Maps;
import org.tiltmap.testing.Outside;

/** Answers from files, by the way that the command line takes. */
final class Expected {
    static final Path DEM = Outside.project("sample-data/jacksboro.tif");
    /** One station with 3 kWh/m2 on each of 365 days. */
    static final String STATION = IntStream.rangeClosed(1, 12)
            .mapToObj(month -> Text.format(",ghi_%02d", month))
            .collect(Collectors.joining("", "lat,lon,alt", "\n36.2,-84.3,450" + ",3".repeat(12)));

    private Expected() {}

    static GridCoverage2D coverage(Path file) throws IOException {
        return new GeoTiffReader(file.toFile()).read(null);
    }

    static Path write(Path file, float[][] cells, ReferencedEnvelope box) throws IOException {
        GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
        writer.write(new GridCoverageFactory().create("made", cells, box), null);
        writer.dispose();
        return file;
    }

    /** The added columns of a table's only site. */
    static Map<String, Double> site(
            Path folder, String csv, boolean onDem, String layers, String climate, String... assignments)
            throws IOException {
        Scenario scenario = Maps.scenario(assignments);
        Notices notices = new Notices();
        SiteTable table =
                SiteTable.read(Files.writeString(folder.resolve("site.csv"), csv), TableOptions.DEFAULT, notices);
        try (Dem dem = onDem ? Dem.open(DEM, scenario, notices) : null) {
            SiteCalculator.Result result = new SiteCalculator(
                            Catalogue.select(layers), scenario, ClimateChoices.named(climate), dem, new Workers(1))
                    .run(table, Progress.SILENT, notices, null);
            return IntStream.range(0, result.columns().size())
                    .boxed()
                    .collect(Collectors.toMap(
                            i -> result.columns().get(i).name(),
                            i -> result.rows().get(0).get(i).number()));
        }
    }
}
