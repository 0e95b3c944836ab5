package org.tiltmap.layers.export;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerGroup;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.render.map.FieldNote;
import org.tiltmap.layers.render.map.QgisProject;
import org.tiltmap.layers.store.BlockStore;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.support.files.OutputFolder;

/** A run's project.qgz: its vector files on top, then its layers under the catalogue's headings. */
public final class RunProject {
    public static final String NAME = "project.qgz";

    private record Vector(String stem, String title) {}

    /** From the top of the map down. */
    private static final List<Vector> VECTORS = List.of(
            new Vector("plants", "Plants"),
            new Vector("candidates", "Candidate areas"),
            new Vector("regions", "Regions"),
            new Vector("buildings", "Buildings by class"),
            new Vector("facets", "Facets by irradiation (kWh/m2/yr)"));

    private RunProject() {}

    /**
     * Call this when the layers and the tables are written. It names the shapefiles, since QGIS changes a GeoPackage
     * by opening it, and a later run would take that for the user's edit.
     */
    public static void write(RunRecord record, Grid grid, OutputCrs vectorCrs, OutputFolder output) {
        List<QgisProject.Group> groups = new ArrayList<>();
        List<QgisProject.Entry> vectors = VECTORS.stream()
                .flatMap(vector -> entry(vector.stem(), ".shp", vector.title(), vectorCrs, true, output).stream())
                .toList();
        groups.add(new QgisProject.Group("Areas", vectors));
        OutputCrs rasterCrs = OutputCrs.of(grid.crs());
        String ending =
                output.written().stream().anyMatch(name -> name.endsWith(BlockStore.VRT)) ? BlockStore.VRT : ".tif";
        List<Layer> layers = record.layers().stream()
                .map(LayerSummary::layer)
                .filter(layer -> find(layer.name() + ending, output).isPresent())
                .toList();
        // Each raster hides those below it, so only one is switched on.
        Layer shown = Stream.of(Catalogue.YIELD, Catalogue.NPV)
                .filter(layers::contains)
                .findFirst()
                .orElse(layers.get(0));
        String currency = record.scenario().get(MoneyKeys.CURRENCY);
        for (LayerGroup group : LayerGroup.values()) {
            groups.add(new QgisProject.Group(
                    group.title,
                    layers.stream()
                            .filter(layer -> layer.group() == group)
                            .flatMap(layer -> entry(
                                    layer.name(),
                                    ending,
                                    title(layer, currency),
                                    rasterCrs,
                                    layer.equals(shown),
                                    output)
                                    .stream())
                            .toList()));
        }
        groups.removeIf(group -> group.entries().isEmpty());
        OutputCrs crs = vectorCrs.isProjected() ? vectorCrs : rasterCrs;
        output.write(NAME, new QgisProject("Tiltmap", crs, view(grid, crs), groups).qgz());
    }

    private static String title(Layer layer, String currency) {
        return new FieldNote(
                        layer.name(),
                        layer.description(),
                        FieldGlossary.of(layer, currency).unit())
                .alias();
    }

    private static Optional<QgisProject.Entry> entry(
            String stem, String ending, String title, OutputCrs crs, boolean visible, OutputFolder output) {
        return find(stem + ending, output).map(path -> {
            try {
                return new QgisProject.Entry(
                        title,
                        path,
                        crs,
                        Files.readString(output.staging()
                                .file(find(stem + ".qml", output).orElseThrow())),
                        visible);
            } catch (IOException e) {
                throw output.staging().failure(e);
            }
        });
    }

    /** A written file's path, at the top of the folder or below it. */
    private static Optional<String> find(String name, OutputFolder output) {
        return output.written().stream()
                .filter(path -> path.equals(name) || path.endsWith("/" + name))
                .findFirst();
    }

    private static Envelope view(Grid grid, OutputCrs crs) {
        int steps = 8;
        Placement placement = Placement.of(grid, crs);
        Envelope box = new Envelope();
        for (int i = 0; i <= steps; i++) {
            for (int j = 0; j <= steps; j++) {
                double column = (double) grid.width() * i / steps;
                double row = (double) grid.height() * j / steps;
                if (crs.isSameAs(grid.crs()) || grid.place(column, row).isPresent()) {
                    box.expandToInclude(placement.at(column, row));
                }
            }
        }
        box.expandBy(0.03 * box.getWidth(), 0.03 * box.getHeight());
        return box;
    }
}
