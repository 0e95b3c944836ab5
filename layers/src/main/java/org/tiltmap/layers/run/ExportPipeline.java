package org.tiltmap.layers.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.roofs.RoofTiles;
import org.tiltmap.layers.export.ExportBand;
import org.tiltmap.layers.export.ExportSpec;
import org.tiltmap.layers.export.LayerExport;
import org.tiltmap.layers.export.RunCrs;
import org.tiltmap.layers.export.VectorSidecars;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.layers.support.files.SameFile;

/** The entry point for exporting the layers of a finished run as a vector file. */
public final class ExportPipeline {
    private ExportPipeline() {}

    /** @param layerNames with commas between them; all means all that the run has */
    public static LayerExport.Written run(
            StoredRun run,
            String layerNames,
            ExportSpec spec,
            OutputTarget target,
            Progress progress,
            Notices notices) {
        // Open.
        String name = TextFile.nameOf(target.path());
        LayerExport.checkName(name);
        List<Layer> layers = chosen(run, layerNames);
        List<Path> own = Stream.concat(
                        run.files().stream(), run.inputs().stream().map(InputFile::path))
                .toList();
        List<String> parts = Tables.extension(name).equals("shp")
                ? ShapefileParts.EXTENSIONS.stream()
                        .map(part -> Tables.stem(name) + "." + part)
                        .toList()
                : List.of();
        for (String written : Stream.of(List.of(name), parts, VectorSidecars.names(name))
                .flatMap(List::stream)
                .toList()) {
            Path file = target.path().resolveSibling(written);
            if (own.stream().anyMatch(each -> SameFile.test(each, file))) {
                throw OutputFolder.protectedFile(file + " belongs to the run, and the export would replace it.");
            }
        }
        try (StoredLayers stored =
                        new StoredLayers(layers, layer -> holder(run, layer).raster(layer));
                OutputFolder output = OutputFolder.beside(target, List.of())) {
            output.reserve(parts);
            String currency = run.scenario().get(MoneyKeys.CURRENCY);
            List<ExportBand> bands = layers.stream()
                    .flatMap(layer ->
                            ExportBand.of(layer, stored.file(layer).bands(), currency, stored.file(layer)::read)
                                    .stream())
                    .toList();
            Grid grid = stored.file(layers.get(0)).grid();
            LayerExport export = new LayerExport(grid, bands, spec, () -> RunCrs.input(run, grid), name, notices);

            // Compute and write.
            LayerExport.Written written = export.write(output.staging(), output::mayWrite, progress);

            // Commit.
            output.deleteOnCommit(written.staleNames());
            output.commit();
            return written;
        }
    }

    private static List<Layer> chosen(StoredRun run, String names) {
        List<Layer> layers = names.strip().equalsIgnoreCase("all") ? run.layers() : Catalogue.select(names);
        for (Layer layer : layers) {
            if (!holder(run, layer).layers().contains(layer)) {
                if (run.kind() == RunKind.ROOFS) {
                    throw new BadInputException(run.folder() + " holds roofs, and has no layer " + layer.name()
                            + ". Export " + RoofTiles.LAYER.name()
                            + ", or open its buildings.gpkg and facets.gpkg, which have the other figures.");
                }
                Path map = run.origin().compared();
                throw new BadInputException(run.folder() + " has no layer " + layer.name() + ". It has "
                        + run.layers().stream().map(Layer::name).collect(Collectors.joining(", "))
                        + (map == null
                                ? ". Choose among those, or make the map again with it."
                                : ". Its yields and angles are in " + map + "."));
            }
        }
        return layers;
    }

    /** A plan that was made on another run's yields takes those layers from it, but never one that prices change. */
    private static StoredRun holder(StoredRun run, Layer layer) {
        return run.layers().contains(layer)
                        || layer.isSiting()
                        || layer.fromYields().isPresent()
                ? run
                : run.withYields();
    }
}
