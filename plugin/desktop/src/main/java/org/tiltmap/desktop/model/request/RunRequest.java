package org.tiltmap.desktop.model.request;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.run.LevelGround;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.run.OnlineInputs;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * A run that the form requests: a map, and optionally sites to show on it.
 *
 * @param spec without a DEM, a missing cell size is chosen, and a box around the sites replaces missing regions
 */
public record RunRequest(
        MapSpec spec, Scenario scenario, @Nullable SitesFile sites, Path folder) {
    private static final String AREA = "area-round-sites-";

    /** Algeria's provinces and towns, from the folder that holds sample-data. */
    public static RunRequest sample(Path folders, Path folder) {
        Path data = folders.resolve("sample-data").toAbsolutePath();
        if (!Files.isDirectory(data)) {
            throw new BadInputException("The sample is not in " + data + ". Start Tiltmap with its own launcher.");
        }
        SitingFiles provinces =
                new SitingFiles(data.resolve("algeria-provinces.gpkg"), null, TableOptions.DEFAULT, List.of());
        Path dem = data.resolve("algeria-heights.tif");
        MapSpec spec = new MapSpec(dem, null, null, "builtin", Catalogue.defaults(), provinces);
        return new RunRequest(spec, Scenario.DEFAULT, SitesFile.of(data.resolve("algeria-cities.csv")), folder);
    }

    /** Whether a run's only region is the box generated around its sites, which the window does not show. */
    public static boolean isAroundSites(SitingFiles siting) {
        return siting.regions() != null && TextFile.nameOf(siting.regions()).startsWith(AREA);
    }

    public static boolean hasOwnRegions(SitingFiles siting) {
        return siting.hasRegions() && !isAroundSites(siting);
    }

    /** Whether its folder is free, or holds an unedited run with the same spec and scenario. */
    public boolean replacesNothingElse() {
        if (!Files.exists(folder.resolve("run.json"))) {
            return true;
        }
        try {
            StoredRun earlier = StoredRun.read(folder);
            return spec.withAbsolutePaths().equals(earlier.origin().spec())
                    && earlier.scenario().differences(scenario).isEmpty()
                    && !earlier.isEdited();
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** Writes the folder as `tiltmap map` does. A progress listener that throws stops it. */
    public void run(Function<RunStage, Progress> progress, Notices notices) {
        // Read first, so that an error in the sites is reported before the map is computed.
        SiteTable points = sites == null ? null : sites.read(notices);
        RunContext context = new RunContext(Workers.forThisMachine(), progress, notices);
        if (points != null) {
            OnlineInputs.climate(spec.climate(), points, scenario, context);
        }
        MapPipeline.run(completed(points, notices), scenario, new OutputTarget(folder, false), null, context);
        SitesLink.write(folder, sites);
    }

    private MapSpec completed(@Nullable SiteTable points, Notices notices) {
        SitingFiles siting = spec.siting();
        boolean online = spec.dem() != null && OnlinePaths.isOnline(spec.dem());
        if (siting.area() != null || (spec.dem() != null && (!online || spec.bbox() != null))) {
            return spec;
        }
        if (siting.regions() == null && points != null) {
            siting = new SitingFiles(
                    areaAround(points, notices), null, TableOptions.DEFAULT, siting.exclusions(), siting.kind());
        }
        if (online) {
            return spec.with(siting);
        }
        String cellSize = spec.cellSize();
        if (cellSize == null && siting.regions() != null) {
            Envelope box =
                    Regions.read(siting.regions(), siting.table(), notices).lonLatBox();
            cellSize = LevelGround.cellSizeFor(box, 1, notices);
        }
        return new MapSpec(null, cellSize, spec.bbox(), spec.climate(), spec.layers(), siting);
    }

    private Path areaAround(SiteTable points, Notices notices) {
        Envelope box = new Envelope();
        points.sites()
                .forEach(site -> box.expandToInclude(
                        site.place().longitudeDeg(), site.place().latitudeDeg()));
        box.expandBy(Math.max(0.05, 0.08 * Math.max(box.getWidth(), box.getHeight())));
        Geometry area = new GeometryFactory().toGeometry(box.intersection(new Envelope(-180, 180, -90, 90)));
        // Named after the box, so that a run which fails leaves the earlier run's own box as it was.
        String name = Text.format("%s%08x.geojson", AREA, box.hashCode());
        Path file = folder.resolve(name);
        Row row = new Row(1, List.of(Cell.of("Area round the sites")), area);
        Tables.write(new Table(name, List.of(new Column("name", Column.Type.TEXT)), List.of(row)), file, notices);
        notices.add(
                "There is no terrain file and there are no regions, so the map covers a box around the sites, including any sea.");
        return file;
    }
}
