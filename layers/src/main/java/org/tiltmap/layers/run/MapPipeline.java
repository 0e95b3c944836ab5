package org.tiltmap.layers.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.export.RunProject;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.store.LayerFiles;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.TileStore;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;

/** The entry point for every map: from the command line, the window, the library, a host's process or Spark. */
public final class MapPipeline {
    private MapPipeline() {}

    /**
     * Writes a map's folder, with a comparison if its inputs need one, or a plan's.
     *
     * @param cluster null to compute on this machine
     */
    public static RunResult run(
            MapSpec spec, Scenario scenario, OutputTarget target, @Nullable Cluster cluster, RunContext context) {
        // Open everything first, so that an error in a file is reported before the yields are computed.
        try (MapInputs map = MapInputs.open(spec, scenario, context);
                SitingPipeline siting = SitingPipeline.after(map, context);
                OutputFolder output = OutputFolder.withRecord(target, RunRecord.NAME, map.allFiles())) {
            List<Layer> layers = map.tiles().layers();
            List<String> names = new ArrayList<>(LayerFiles.names(layers, map.kind()));
            names.add(RunProject.NAME);
            names.addAll(siting == null ? List.of() : siting.fileNames());
            output.reserve(names);
            OutputCrs crs = map.siting().outputCrs(map.tiles().grid(), context.notices());

            // Compute and write, tile by tile.
            RunRecord yields = new TileAssembly(map, target.path(), cluster, context).write(output);
            RunResult result = new RunResult(map.tiles().grid(), yields, null, null);
            if (siting != null) {
                try (StoredLayers written = new StoredLayers(
                        layers, name -> output.staging().file(map.kind().layerFile(name)))) {
                    result = siting.write(
                            written,
                            map.geoKeys(),
                            yields,
                            map.siting(),
                            map.tiles().model(),
                            output);
                }
            }

            // Commit.
            commit(result, crs, output, target);
            return result;
        }
    }

    /**
     * Computes a map and writes nothing. The receiver gets the tiles in order.
     *
     * @param forView whether it is a renderer's view, in which only nodata, such as sea, is not an error
     */
    public static void inMemory(
            MappedLand land,
            List<Layer> layers,
            Scenario scenario,
            ClimateChoice climate,
            RunContext context,
            boolean forView,
            Consumer<TileValues> receiver) {
        MapTiles map = new MapTiles(land, layers, scenario, climate, context.notices());
        if (forView) {
            context.workers().run(map.tiles(), map::compute, receiver);
        } else {
            map.run(context.workers(), context.progress(RunStage.CELLS), context.notices(), receiver);
        }
    }

    /** Moves the files into place, with run.json last, and deletes the tiles that were kept for resuming. */
    static void commit(RunResult result, OutputCrs vectorCrs, OutputFolder output, OutputTarget target) {
        RunProject.write(result.record(), result.grid(), vectorCrs, output);
        result.record().write(output);
        output.commit();
        try {
            TileStore.clear(target.path());
        } catch (IOException e) {
            throw output.staging().failure(e);
        }
    }
}
