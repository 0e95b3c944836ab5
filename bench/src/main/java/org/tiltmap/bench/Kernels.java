package org.tiltmap.bench;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.simulation.grid.MapArea;
import org.tiltmap.core.simulation.grid.MapAssessor;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.model.SimulationModels;

/** Nanoseconds for one cell or one site on one core, on a tile of the DEM named by the property bench.dem. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    private static final int CELLS = GeoTiffOutput.TILE * GeoTiffOutput.TILE;
    private static final Window TILE = new Window(768, 768, GeoTiffOutput.TILE, GeoTiffOutput.TILE);

    private final Dem dem = Dem.open(Path.of(System.getProperty("bench.dem")), Scenario.DEFAULT, new Notices());
    private final Terrain terrain = dem.terrain(Scenario.DEFAULT);
    private final float[] heightsM = dem.read(TILE);
    private final float[][] tangents = terrain.horizons(TILE);
    private final SimulationModel model = SimulationModels.load(Scenario.DEFAULT, new Notices());
    private final BuiltinClimate climate = new BuiltinClimate(ClimateAssumptions.DEFAULT);
    private final Place place = dem.grid().place(TILE.column(), TILE.row()).orElseThrow();
    private final MapAssessor assessor = new MapAssessor(
            model,
            climate,
            new MapArea(dem.grid(), dem.grid().extent(), dem.grid().cellSizeM(), true),
            EnumSet.of(LayerRequirement.FIXED),
            tangents.length);

    @Benchmark
    @OperationsPerInvocation(CELLS)
    public float[][] horizonsOfACell() {
        return terrain.horizons(TILE);
    }

    @Benchmark
    @OperationsPerInvocation(CELLS)
    public int bestPlaneOfACell(Blackhole sink) {
        return assessor.assess(TILE, heightsM, tangents, null, (cell, result) -> sink.consume(result.fixedYield()));
    }

    @Benchmark
    @OperationsPerInvocation(CELLS)
    public byte[] compressionOfACell() {
        return GeoTiffOutput.encode(TILE, heightsM);
    }

    @Benchmark
    public double bestPlaneOfASite() {
        return model.assess(place, climate.monthly(place), Horizon.OPEN, Ground.LEVEL)
                .fixedYield();
    }
}
