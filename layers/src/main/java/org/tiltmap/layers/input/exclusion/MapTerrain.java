package org.tiltmap.layers.input.exclusion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.geometry.TileCells;

/** The heights and slopes under a map, which may be cut from a larger DEM. */
public final class MapTerrain {
    private final Dem dem;
    private final Terrain terrain;
    private final int column;
    private final int row;

    /** @param column with row, the DEM's cell at which the map starts */
    public MapTerrain(Dem dem, Scenario scenario, int column, int row) {
        this.dem = dem;
        this.terrain = dem.terrain(scenario);
        this.column = column;
        this.row = row;
    }

    public Ground[] ground(Window tile) {
        return terrain.ground(tile.shifted(column, row));
    }

    /** The scenario's limits on slope and altitude. */
    public List<ExclusionRule> limits(Scenario scenario) {
        if (scenario.get(SitingKeys.MIN_ALTITUDE).orElse(Double.NaN)
                > scenario.get(SitingKeys.MAX_ALTITUDE).orElse(Double.NaN)) {
            throw new BadInputException(
                    "limit.min_altitude is above limit.max_altitude, which leaves no land. Swap them.");
        }
        List<ExclusionRule> rules = new ArrayList<>();
        scenario.get(SitingKeys.MAX_SLOPE)
                .ifPresent(max -> rules.add(new Limit("Slope above " + Text.number(max) + " degrees", cells -> {
                    double[] slopesDeg = cells.slopesDeg(this::ground);
                    return cell -> slopesDeg[cell] > max;
                })));
        scenario.get(SitingKeys.MAX_POLE_SLOPE)
                .ifPresent(max ->
                        rules.add(new Limit("Fall toward the pole above " + Text.number(max) + " degrees", cells -> {
                            Ground[] ground = cells.ground(this::ground);
                            double steepest = Math.tan(Math.toRadians(max));
                            return cell -> -Math.signum(cells.latitudeDeg(cell)) * ground[cell].riseNorth() > steepest;
                        })));
        scenario.get(SitingKeys.MIN_ALTITUDE)
                .ifPresent(min ->
                        rules.add(altitude("Altitude below " + Text.number(min) + " m", metres -> metres < min)));
        scenario.get(SitingKeys.MAX_ALTITUDE)
                .ifPresent(max ->
                        rules.add(altitude("Altitude above " + Text.number(max) + " m", metres -> metres > max)));
        return rules;
    }

    private ExclusionRule altitude(String label, DoublePredicate unsuitable) {
        return new Limit(label, cells -> {
            float[] heightsM = dem.read(cells.tile().shifted(column, row));
            return cell -> unsuitable.test(heightsM[cell]);
        });
    }

    private record Limit(String label, Function<TileCells, IntPredicate> unsuitable) implements ExclusionRule {
        @Override
        public boolean[] removes(TileCells cells) {
            IntPredicate test = unsuitable.apply(cells);
            boolean[] removed = new boolean[cells.tile().cells()];
            for (int cell = 0; cell < removed.length; cell++) {
                removed[cell] = test.test(cell);
            }
            return removed;
        }
    }
}
