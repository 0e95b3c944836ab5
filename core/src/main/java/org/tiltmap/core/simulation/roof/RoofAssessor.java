package org.tiltmap.core.simulation.roof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.Facing;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.roof.Facet;
import org.tiltmap.core.roof.Roof;
import org.tiltmap.core.roof.RoofLayout;
import org.tiltmap.core.roof.RoofRules;
import org.tiltmap.core.roof.UsableArea;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.simulation.grid.MapArea;
import org.tiltmap.core.simulation.grid.MapAssessor;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;

/** Assesses the cells of roofs from the same tables as a map, and finds the modules that fit. Safe for several threads. */
public final class RoofAssessor {
    /**
     * Modules look from this height above their facet's plane, or from three times its scatter. From the cells themselves,
     * the noise of their neighbours would hide part of the sky.
     */
    private static final double STANDOFF_M = 0.15;

    /** Finer cells of one facet share a result within squares of this side, which are still smaller than a module. */
    private static final double SAMPLE_M = 1;

    /** Horizons are held for no more than a square of this side at a time. */
    private static final int BLOCK = 256;

    /** The aspect of a facet with less slope is that of its noise. */
    private static final double LEVEL_DEG = 0.5;

    /**
     * @param facets in the order of the roof's
     * @param poaKwhM2 the irradiation of each cell of the window, on its facet's plane; NaN off the facets
     */
    public record Result(List<FacetPotential> facets, Window window, float[] poaKwhM2) {}

    /** What one kWp gets and gives in each cell. */
    private record Exposed(float[] poaKwhM2, float[] yieldKwh) {}

    private final RoofRules rules;
    private final Terrain surface;
    private final int stride;
    private final Map<RoofLayout, MapAssessor> assessors = new EnumMap<>(RoofLayout.class);
    private final MapAssessor bestPlane;

    public RoofAssessor(
            SimulationModel model,
            ClimateSource climate,
            MapArea area,
            Terrain surface,
            int directions,
            RoofRules rules) {
        this.rules = rules;
        this.surface = surface;
        this.stride = (int) Math.max(1, 1.01 * SAMPLE_M / area.cellSizeM());
        SimulationModel alone = alone(model);
        Set<LayerRequirement> fixed = Set.of(LayerRequirement.FIXED);
        this.bestPlane = new MapAssessor(alone, climate, area, fixed, directions);
        assessors.put(
                RoofLayout.FLUSH, new MapAssessor(alone, climate, area, Set.of(LayerRequirement.SURFACE), directions));
        for (RoofLayout layout : RoofLayout.ON_FLAT) {
            RoofRules.Rows rows = rules.rows(layout);
            ArrayDesign design = design(
                    layout == RoofLayout.ROWS ? new Facing.Meridian() : new Facing.EastWest(),
                    OptionalDouble.of(rows.tiltDeg()),
                    rows.groundCoverRatio());
            assessors.put(layout, new MapAssessor(model.with(design), climate, area, fixed, directions));
        }
    }

    /** The model of one free-standing plane at its best tilt. */
    public static SimulationModel alone(SimulationModel model) {
        return model.with(design(new Facing.Meridian(), OptionalDouble.empty(), 0));
    }

    /**
     * Empty if the roof has no facets, or if some of it has no climate.
     *
     * @param beyond the horizon of any terrain outside the surface model
     */
    public Optional<Result> assess(Roof roof, Horizon beyond) {
        Optional<Window> bounds = roof.facets().stream().map(Facet::bounds).reduce(Window::union);
        if (bounds.isEmpty()) {
            return Optional.empty();
        }
        Window window = bounds.get();
        Map<RoofLayout, Exposed> exposed = new EnumMap<>(RoofLayout.class);
        assessors
                .keySet()
                .forEach(layout -> exposed.put(layout, new Exposed(window.nodataArray(), window.nodataArray())));
        Facet[] facetOf = new Facet[window.cells()];
        float[] observersM = window.nodataArray();
        for (Facet facet : roof.facets()) {
            double standoffM = Math.max(STANDOFF_M, 3 * facet.plane().rmsM())
                    / facet.plane().cosSlope();
            for (int cell : facet.cells()) {
                int at = facet.patch().index(cell, window);
                facetOf[at] = facet;
                observersM[at] = (float) (facet.heightM(cell) + standoffM);
            }
        }
        int withoutClimate = 0;
        for (Window block : window.squares(BLOCK)) {
            withoutClimate += expose(block.intersection(window), window, facetOf, observersM, beyond, exposed);
        }
        for (int cell = 0; cell < facetOf.length; cell++) {
            int sample = facetOf[cell] == null ? cell : sample(cell, window, facetOf);
            for (Exposed each : exposed.values()) {
                each.poaKwhM2()[cell] = each.poaKwhM2()[sample];
                each.yieldKwh()[cell] = each.yieldKwh()[sample];
            }
        }
        double[] best = new double[2];
        Window corner = new Window(window.column(), window.row(), 1, 1);
        withoutClimate += bestPlane.assess(corner, new float[] {(float) roof.groundM()}, null, null, (cell, open) -> {
            best[0] = open.poaKwhM2();
            best[1] = open.fixedYield();
        });
        if (withoutClimate > 0) {
            return Optional.empty();
        }
        List<FacetPotential> facets = roof.facets().stream()
                .map(facet -> potential(facet, window, exposed, best[0], best[1]))
                .toList();
        return Optional.of(
                new Result(facets, window, of(exposed, RoofLayout.FLUSH).poaKwhM2()));
    }

    /** Fills one part of the window, and returns how many of its cells had no climate. */
    private int expose(
            Window part,
            Window window,
            Facet[] facetOf,
            float[] observersM,
            Horizon beyond,
            Map<RoofLayout, Exposed> exposed) {

        int[] indexes = new int[part.cells()];
        Arrays.setAll(
                indexes, cell -> window.index(part.column() + cell % part.width(), part.row() + cell / part.width()));
        Ground[] gradients = new Ground[part.cells()];
        float[] sampledM = part.nodataArray();
        float[] flatM = part.nodataArray();
        boolean any = false;
        boolean anyFlat = false;
        for (int cell = 0; cell < indexes.length; cell++) {
            Facet facet = facetOf[indexes[cell]];
            gradients[cell] = facet == null ? Ground.LEVEL : facet.plane().gradient();
            any |= facet != null;
            if (facet != null && sample(indexes[cell], window, facetOf) == indexes[cell]) {
                sampledM[cell] = observersM[indexes[cell]];
                if (rules.isFlat(facet)) {
                    flatM[cell] = sampledM[cell];
                    anyFlat = true;
                }
            }
        }
        if (!any) {
            return 0;
        }
        float[][] tangents = surface.horizons(part, sampledM);
        for (int k = 0; k < beyond.directions(); k++) {
            for (int cell = 0; cell < indexes.length; cell++) {
                tangents[k][cell] = Math.max(tangents[k][cell], beyond.tangents()[k]);
            }
        }
        int withoutClimate = 0;
        for (RoofLayout layout : anyFlat ? assessors.keySet() : Set.of(RoofLayout.FLUSH)) {
            boolean flush = layout == RoofLayout.FLUSH;
            Exposed target = of(exposed, layout);
            withoutClimate += of(assessors, layout)
                    .assess(part, flush ? sampledM : flatM, tangents, gradients, (cell, plane) -> {
                        target.poaKwhM2()[indexes[cell]] =
                                (float) (flush ? plane.surface(PlaneQuantity.IRRADIATION) : plane.poaKwhM2());
                        target.yieldKwh()[indexes[cell]] =
                                (float) (flush ? plane.surface(PlaneQuantity.ENERGY) : plane.fixedYield());
                    });
        }
        return withoutClimate;
    }

    /** The cell whose result one takes: the first corner of its square that lies on the same facet, or else itself. */
    @SuppressWarnings("ReferenceEquality")
    private int sample(int cell, Window window, Facet[] facetOf) {
        int left = cell % window.width() / stride * stride;
        int top = cell / window.width() / stride * stride;
        for (int corner = 0; corner < 4; corner++) {
            int x = left + (corner & 1) * stride;
            int y = top + (corner >> 1) * stride;
            if (x < window.width() && y < window.height() && facetOf[y * window.width() + x] == facetOf[cell]) {
                return y * window.width() + x;
            }
        }
        return cell;
    }

    private FacetPotential potential(
            Facet facet, Window window, Map<RoofLayout, Exposed> exposed, double bestPoaKwhM2, double bestYieldKwh) {
        int[] indexes = Arrays.stream(facet.cells())
                .map(cell -> facet.patch().index(cell, window))
                .toArray();
        UsableArea usable = new UsableArea(facet, rules.setbackM(facet));
        List<FacetPotential.Modules> arrays = new ArrayList<>();
        for (RoofLayout layout : rules.layouts(facet)) {
            Exposed cells = of(exposed, layout);
            double[] areasM2 = usable.cellsM2(
                    nth -> cells.poaKwhM2()[indexes[nth]] >= rules.minIrradiation() * bestPoaKwhM2, rules.minPieceM2());
            double usableM2 = 0;
            double weighted = 0;
            for (int nth = 0; nth < indexes.length; nth++) {
                usableM2 += areasM2[nth];
                weighted += areasM2[nth] * cells.yieldKwh()[indexes[nth]];
            }
            arrays.add(new FacetPotential.Modules(
                    layout,
                    usableM2,
                    usableM2 * rules.kwpPerM2(layout),
                    usableM2 > 0 ? weighted / usableM2 : mean(cells.yieldKwh(), indexes)));
        }
        return new FacetPotential(
                facet.slopeDeg(),
                facet.slopeDeg() < LEVEL_DEG
                        ? Double.NaN
                        : facet.plane().gradient().aspectDeg(),
                facet.areaM2(),
                mean(of(exposed, RoofLayout.FLUSH).poaKwhM2(), indexes),
                bestYieldKwh,
                List.copyOf(arrays));
    }

    private static ArrayDesign design(Facing facing, OptionalDouble tiltDeg, double groundCoverRatio) {
        return new ArrayDesign(
                facing,
                tiltDeg,
                Mounting.each(Mounting.ALL, each -> groundCoverRatio),
                0,
                groundCoverRatio > 0 ? ArrayDesign.RowGround.FOLLOW : ArrayDesign.RowGround.LEVEL);
    }

    private static double mean(float[] values, int[] indexes) {
        return Arrays.stream(indexes).mapToDouble(index -> values[index]).sum() / indexes.length;
    }

    private static <V> V of(Map<RoofLayout, V> values, RoofLayout layout) {
        return Objects.requireNonNull(values.get(layout));
    }
}
