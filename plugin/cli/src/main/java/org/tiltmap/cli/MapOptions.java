package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.run.MapEngine;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.run.RunResult;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.store.BlockSize;
import org.tiltmap.layers.store.BlockStore;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that a map and a plan share, and the run that they describe. */
@SuppressWarnings("NullAway.Init")
final class MapOptions {
    private enum Engine {
        LOCAL,
        SPARK
    }

    @Option(
            names = "--dem",
            paramLabel = "FILE",
            description =
                    "The elevation model: a GeoTIFF, ASCII grid, SRTM tile or NetCDF file, or a folder of adjoining tiles. Or download it: copernicus-30, copernicus-90 or a GeoTIFF's https address.")
    private @Nullable Path demPath;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the results and run.json.")
    Path out;

    @Option(
            names = "--regions",
            paramLabel = "FILE",
            description =
                    "Polygons to rank and report on. The work is limited to them, but terrain outside still casts shadows.")
    @Nullable
    Path regionsPath;

    @Option(
            names = "--cell-size",
            paramLabel = "SIZE",
            description = "The cell size of a map without a DEM, or with a downloaded one: 250m, 5km or 0.05deg.")
    private @Nullable String cellSize;

    @Option(
            names = "--bbox",
            paramLabel = "W,S,E,N",
            description = "Map only a box, in degrees or in the DEM's coordinates.")
    private @Nullable String bbox;

    @Option(
            names = "--engine",
            paramLabel = "local|spark",
            description = "Where the tiles are computed: this machine's threads (the default), or Apache Spark.")
    private Engine engine = Engine.LOCAL;

    @Option(
            names = "--blocks",
            paramLabel = "CELLS",
            arity = "0..1",
            fallbackValue = "" + BlockSize.USUAL,
            description = "Write each layer as a .vrt over GeoTIFFs of " + BlockSize.USUAL
                    + " cells square, or of this side. A cluster's tiles then need no joining.")
    private @Nullable Integer blockCells;

    @Mixin
    private SitingOptions siting = new SitingOptions();

    @Mixin
    private LayerOption chosen = new LayerOption();

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    private TableFlags table = new TableFlags();

    RunResult run(RunKind kind, Scenario scenario, Terminal terminal) {
        SitingFiles files = siting.siting(regionsPath, siting.exclude, table).forKind(kind);
        MapSpec spec = new MapSpec(demPath, cellSize, bbox, options.climate, chosen.layers(), files);
        MapEngine chosenEngine = new MapEngine(cluster(), blockCells == null ? null : new BlockSize(blockCells));
        return MapPipeline.runOn(
                chosenEngine, spec, scenario, options.work.folder(out), options.work.context(terminal));
    }

    String rasterEnding() {
        return blockCells == null ? ".tif" : BlockStore.VRT;
    }

    private @Nullable Cluster cluster() {
        if (engine == Engine.LOCAL) {
            return null;
        }
        return ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "This copy of Tiltmap has no Spark. Run ./tiltmap in a checkout, or give the Spark jar to spark-submit, as docs/guide/spark.md says."));
    }
}
