package org.tiltmap.layers.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.export.RunProject;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.Fingerprint;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.TileStore;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;

/** The entry point for every map: from the command line, the window, the library, a host's process or Spark. */
public final class MapPipeline {
    /** The finished tiles of a failed map are kept if it has more than this, since a read error may be temporary. */
    private static final int SMALL_MAP_TILES = 256;

    private MapPipeline() {}

    /**
     * Writes a map's folder, with a comparison if its inputs need one, or a plan's.
     *
     * @param cluster null to compute on this machine
     */
    public static RunResult run(
            MapSpec spec, Scenario scenario, OutputTarget target, @Nullable Cluster cluster, RunContext context) {
        return runOn(new MapEngine(cluster, null), spec, scenario, target, context);
    }

    /** The same, with a choice of how the layers are stored. */
    public static RunResult runOn(
            MapEngine engine, MapSpec spec, Scenario scenario, OutputTarget target, RunContext context) {
        // Open everything first, so that an error in a file is reported before the yields are computed.
        try (MapInputs map = MapInputs.open(spec, scenario, context);
                SitingPipeline siting = SitingPipeline.after(map, context);
                OutputFolder output = OutputFolder.withRecord(target, RunRecord.NAME, map.allFiles())) {
            List<Layer> layers = map.tiles().layers();
            List<String> names =
                    new ArrayList<>(engine.fileNames(layers, map.tiles().grid(), map.kind()));
            names.add(RunProject.NAME);
            names.addAll(siting == null ? List.of() : siting.fileNames(engine));
            output.reserve(names);
            OutputCrs crs = map.siting().outputCrs(map.tiles().grid(), context.notices());

            // Compute and write, tile by tile.
            RunResult result;
            List<InputFile> inputs = InputFile.hashed(map.files());
            try (LayerWriter writer = new LayerWriter(
                    output.staging(),
                    map.kind(),
                    map.scenario(),
                    context,
                    engine,
                    job(map, inputs, engine, target, context.notices()))) {
                List<LayerSummary> summaries = writeLayers(map, writer, target);
                RunRecord yields = new RunRecord(
                        map.scenario(),
                        map.origin(),
                        inputs,
                        summaries,
                        context.notices().all());
                result = new RunResult(map.tiles().grid(), yields, null, null);
                if (siting != null) {
                    try (StoredLayers written = new StoredLayers(layers, writer::raster)) {
                        result = siting.write(
                                written,
                                map.geoKeys(),
                                yields,
                                map.siting(),
                                map.tiles().model(),
                                writer,
                                output);
                    }
                }
            } catch (IOException | UncheckedIOException e) {
                throw output.staging().failure(e);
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

    /** Opens the store of the map's tiles, which may hold those of an interrupted run. */
    private static TileJobSpec job(
            MapInputs map, List<InputFile> inputs, MapEngine engine, OutputTarget target, Notices notices)
            throws IOException {
        List<InputFile> read = new ArrayList<>(inputs);
        read.addAll(InputFile.hashed(
                InputFile.Role.REGIONS,
                Stream.ofNullable(map.spec().siting().regions()).toList()));
        String fingerprint = Fingerprint.of(map.tiles(), map.spec(), map.scenario(), read)
                + (engine.blocks() == null ? "" : "-" + engine.blocks().cells());
        if (engine.cluster() != null) {
            read.addAll(InputFile.hashed(map.siting().files()));
        }
        return new TileJobSpec(map.spec(), map.scenario(), read, TileStore.in(target.path(), fingerprint, notices));
    }

    private static List<LayerSummary> writeLayers(MapInputs map, LayerWriter writer, OutputTarget target)
            throws IOException {
        try {
            return writer.map(map.tiles(), map.layerSet());
        } catch (BadInputException e) {
            if (map.tiles().tiles().size() <= SMALL_MAP_TILES) {
                TileStore.clear(target.path());
            }
            throw e;
        }
    }
}
