package org.tiltmap.layers.input.climate.grid;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.irradiance.DiffuseFraction;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Place;

/** Spreads annual values over the months, with the seasonal pattern of the built-in climate. */
final class AnnualToMonthly {
    private static final int COLUMNS = 361;

    private final BuiltinClimate builtin = new BuiltinClimate(ClimateAssumptions.DEFAULT);
    /**
     * At whole degrees, filled on demand: each month's clearness index, then its air temperature minus the annual mean.
     */
    private final AtomicReferenceArray<float[]> nodes = new AtomicReferenceArray<>(181 * COLUMNS);

    /** The mean over the days of the year, of twelve months or of one year. */
    static double mean(double[] periods) {
        if (periods.length == 1) {
            return periods[0];
        }
        double sum = 0;
        for (int month = 0; month < Almanac.MONTHS; month++) {
            sum += periods[month] * Almanac.daysIn(month);
        }
        return sum / Almanac.DAYS;
    }

    double[] global(Place place, double meanKwhM2Day, double[] toa) {
        double[] shape = interpolated(place, 0);
        double[] ceiling = new double[Almanac.MONTHS];
        for (int month = 0; month < shape.length; month++) {
            shape[month] *= toa[month];
            ceiling[month] = IrradiationGrid.MAX_CLEARNESS * toa[month];
        }
        return scaled(shape, ceiling, meanKwhM2Day);
    }

    /** Cloudy months get the larger diffuse fraction, following Erbs' daily correlation. */
    static double[] diffuse(double meanKwhM2Day, double[] global, double[] toa) {
        double[] shape = new double[Almanac.MONTHS];
        for (int month = 0; month < shape.length; month++) {
            shape[month] = global[month] > 0
                    ? global[month] * DiffuseFraction.ERBS.ofDay(global[month] / toa[month], Math.PI)
                    : 0;
        }
        return scaled(shape, global, Math.min(meanKwhM2Day, mean(global)));
    }

    double[] temperatureC(Place place, double meanC) {
        double[] months = interpolated(place, Almanac.MONTHS);
        for (int month = 0; month < months.length; month++) {
            months[month] += meanC;
        }
        return months;
    }

    /** Scales a pattern to a mean, and blends it with the ceiling's pattern just enough to stay below the ceiling. */
    private static double[] scaled(double[] shape, double[] ceiling, double mean) {
        double factor = mean / mean(shape);
        double share = mean / mean(ceiling);
        double blend = 0;
        for (int month = 0; month < shape.length; month++) {
            shape[month] *= factor;
            if (shape[month] > ceiling[month]) {
                blend = Math.max(blend, (shape[month] - ceiling[month]) / (shape[month] - share * ceiling[month]));
            }
        }
        for (int month = 0; month < shape.length; month++) {
            shape[month] = Math.min(ceiling[month], shape[month] + blend * (share * ceiling[month] - shape[month]));
        }
        return shape;
    }

    private double[] interpolated(Place place, int first) {
        int row = Math.min(179, (int) (place.latitudeDeg() + 90));
        int column = Math.min(359, (int) (place.longitudeDeg() + 180));
        double north = place.latitudeDeg() + 90 - row;
        double east = place.longitudeDeg() + 180 - column;
        double[] months = new double[Almanac.MONTHS];
        for (int corner = 0; corner < 4; corner++) {
            float[] node = node(row + corner / 2, column + corner % 2);
            double weight = (corner < 2 ? 1 - north : north) * (corner % 2 == 0 ? 1 - east : east);
            for (int month = 0; month < months.length; month++) {
                months[month] += weight * node[first + month];
            }
        }
        return months;
    }

    private float[] node(int row, int column) {
        float[] node = nodes.get(row * COLUMNS + column);
        if (node == null) {
            Place place = new Place(row - 90, column - 180);
            Monthly clearness = BuiltinClimate.clearness(place);
            Monthly temperatureC = builtin.temperatureC(place);
            node = new float[2 * Almanac.MONTHS];
            for (int month = 0; month < Almanac.MONTHS; month++) {
                node[month] = (float) clearness.get(month);
                node[Almanac.MONTHS + month] = (float) (temperatureC.get(month) - temperatureC.mean());
            }
            nodes.set(row * COLUMNS + column, node);
        }
        return node;
    }
}
