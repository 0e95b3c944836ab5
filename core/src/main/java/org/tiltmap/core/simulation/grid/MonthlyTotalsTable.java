package org.tiltmap.core.simulation.grid;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.MonthMeans;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.TopOfAtmosphere;

/**
 * An interpolation table of open-sky yield and irradiation for any monthly means, filled on demand.
 *
 * <p>A month's totals depend only on latitude, clearness index, diffuse fraction, air temperature, wind and albedo. A fine
 * climate raster has millions of cells but covers little of that space, so the table's nodes are reused many times.
 * Simplex interpolation needs seven nodes, where multilinear interpolation would need sixty-four.
 */
final class MonthlyTotalsTable {
    private static final double LATITUDE_STEP_DEG = 0.5;
    private static final double CLEARNESS_STEP = 0.02;
    private static final double DIFFUSE_STEP = 0.05;
    private static final double TEMPERATURE_STEP_C = 10;

    /** Estimated snow comes and goes within a few degrees. */
    private static final double SNOW_TEMPERATURE_STEP_C = 1.5;

    private static final double WIND_STEP_MS = 1;
    private static final double ALBEDO_STEP = 0.1;
    private static final double MIN_TEMPERATURE_C = -200;
    private static final int AXES = 6;
    private static final int BITS = 10;
    /** The coordinate of a DHI or an albedo that the climate does not give. */
    private static final int MODELLED = 100;
    /** Below this extraterrestrial irradiation, near polar night, the totals change too fast to interpolate. */
    private static final double MIN_EXTRATERRESTRIAL_KWH_M2_DAY = 0.3;

    private static final long BUDGET_BYTES = 48L << 20;

    private final NodeLayout layout;
    private final double temperatureStepC;
    private final Map<Long, float[]> corners = new ConcurrentHashMap<>();

    MonthlyTotalsTable(SimulationModel model, NodeLayout layout) {

        this.temperatureStepC =
                model.planeOfArray().snow() == SnowModel.NONE ? TEMPERATURE_STEP_C : SNOW_TEMPERATURE_STEP_C;
        this.layout = layout;
    }

    float[][] months(double latitudeDeg, MonthlyClimate climate) {
        double latitude = Math.min(180 - 1e-9, latitudeDeg + 90) / LATITUDE_STEP_DEG;
        double[] south = extraterrestrial((int) latitude);
        double[] north = extraterrestrial((int) latitude + 1);
        float[][] months = new float[Almanac.MONTHS][];
        for (int month = 0; month < Almanac.MONTHS; month++) {
            MonthMeans means = climate.month(month);
            double ghi = means.ghiKwhM2Day();
            double extraterrestrial = south[month] + (latitude - (int) latitude) * (north[month] - south[month]);
            if (Math.min(south[month], north[month]) < MIN_EXTRATERRESTRIAL_KWH_M2_DAY
                    || ghi < CLEARNESS_STEP * extraterrestrial
                    || ghi > extraterrestrial) {
                months[month] = layout.month(latitudeDeg, means);
            } else {
                double diffuse = means.dhiKwhM2Day().isPresent()
                        ? Math.min(1, means.dhiKwhM2Day().getAsDouble() / ghi) / DIFFUSE_STEP
                        : MODELLED;
                double[] at = {
                    latitude,
                    ghi / extraterrestrial / CLEARNESS_STEP,
                    diffuse,
                    (means.temperatureC() - MIN_TEMPERATURE_C) / temperatureStepC,
                    means.windMs() / WIND_STEP_MS,
                    means.albedo().isPresent() ? means.albedo().getAsDouble() / ALBEDO_STEP : MODELLED
                };
                months[month] = interpolated(month, at, ghi);
            }
        }
        return months;
    }

    /** Kuhn's simplex: from the lowest corner, step along the axes in falling order of their fractions. */
    private float[] interpolated(int month, double[] at, double ghiKwhM2Day) {
        long key = (long) month << (AXES * BITS);
        for (int axis = 0; axis < AXES; axis++) {
            key += (long) at[axis] << (axis * BITS);
            at[axis] -= (long) at[axis];
        }
        float[] sum = new float[layout.monthLength()];
        for (double before = 1; before > 0; ) {
            int next = 0;
            for (int axis = 1; axis < AXES; axis++) {
                next = at[axis] > at[next] ? axis : next;
            }
            float weight = (float) ((before - at[next]) * ghiKwhM2Day);
            float[] corner = corner(key);
            for (int slot = 0; slot < sum.length; slot++) {
                sum[slot] += weight * corner[slot];
            }
            before = at[next];
            at[next] = 0;
            key += 1L << (next * BITS);
        }
        return sum;
    }

    /** A corner's totals for each kWh/m2 a day of GHI. */
    private float[] corner(long key) {
        // Mixes the packed coordinates, which would collide under Long's own hash.
        Long spread = key * 0x9E3779B97F4A7C15L;
        float[] known = corners.get(spread);
        if (known != null) {
            return known;
        }
        int[] at = IntStream.rangeClosed(0, AXES)
                .map(axis -> (int) (key >>> (axis * BITS)) & ((1 << BITS) - 1))
                .toArray();
        int month = at[AXES];
        double ghi = Math.max(1, at[1]) * CLEARNESS_STEP * extraterrestrial(at[0])[month];
        OptionalDouble dhi = at[2] == MODELLED ? OptionalDouble.empty() : OptionalDouble.of(ghi * at[2] * DIFFUSE_STEP);
        MonthMeans means = new MonthMeans(
                month,
                ghi,
                dhi,
                MIN_TEMPERATURE_C + at[3] * temperatureStepC,
                at[4] * WIND_STEP_MS,
                at[5] == MODELLED ? OptionalDouble.empty() : OptionalDouble.of(at[5] * ALBEDO_STEP));
        float[] corner = layout.month(at[0] * LATITUDE_STEP_DEG - 90, means);
        for (int slot = 0; slot < corner.length; slot++) {
            corner[slot] /= (float) ghi;
        }
        if (corners.size() * (100L + 4L * corner.length) > BUDGET_BYTES) {
            corners.clear();
        }
        corners.put(spread, corner);
        return corner;
    }

    private static double[] extraterrestrial(int latitudeIndex) {
        return TopOfAtmosphere.kwhM2Day(latitudeIndex * LATITUDE_STEP_DEG - 90);
    }
}
