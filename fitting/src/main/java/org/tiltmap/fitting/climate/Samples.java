package org.tiltmap.fitting.climate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.TopOfAtmosphere;
import org.tiltmap.core.support.Place;

/** Turns the source grids into cells to fit. */
final class Samples {
    /** One block of cells in this many is held out. */
    private static final int HELD_OUT_ONE_IN = 5;
    /** Below this extraterrestrial irradiation, in kWh/m2/day, clearness is mostly rounding and twilight. */
    private static final double MIN_KWH_M2_DAY = 0.5;

    private Samples() {}

    /** Months are weighted by extraterrestrial irradiation, so polar night has no weight. */
    static List<Sample> clearness(WorldGrid ghi, LandHeights heights) {
        return thinned(ghi, heights, (place, months) -> {
            double[] extraterrestrial = TopOfAtmosphere.kwhM2Day(place.latitudeDeg());
            double mean = Monthly.of(extraterrestrial).mean();
            double[] clearness = new double[Almanac.MONTHS];
            double[] monthWeights = new double[Almanac.MONTHS];
            for (int month = 0; month < clearness.length; month++) {
                if (extraterrestrial[month] > MIN_KWH_M2_DAY && months[month] > 0) {
                    clearness[month] = months[month] / extraterrestrial[month];
                    monthWeights[month] = extraterrestrial[month] / mean;
                }
            }
            return new double[][] {clearness, monthWeights};
        });
    }

    /** Heights in the cells of another grid. */
    static List<Sample> groundM(WorldGrid cells, LandHeights heights) {
        return thinned(cells, heights, (place, months) -> new double[][] {{heights.heightM(place, 1)}, {1}});
    }

    /** The grid's temperatures are those at each cell's mean height. */
    static List<Sample> seaLevelC(WorldGrid temperature, LandHeights heights, double lapseCPerKm) {
        double cellDeg = 360.0 / temperature.longitudesDeg().length;
        double[] even = new double[Almanac.MONTHS];
        Arrays.fill(even, 1);
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        for (int row = 0; row < temperature.latitudesDeg().length; row++) {
            for (int column = 0; column < temperature.longitudesDeg().length; column++) {
                Place place = temperature.place(row, column);
                double warmingC = heights.heightM(place, cellDeg) * lapseCPerKm / 1000;
                double[] values = Arrays.stream(temperature.months(row, column))
                        .map(c -> c + warmingC)
                        .toArray();
                boolean heldOut = random.nextInt(HELD_OUT_ONE_IN) == 0;
                samples.add(new Sample(
                        place, heights.landShare(place, cellDeg), area(place, cellDeg), heldOut, values, even));
            }
        }
        return samples;
    }

    /**
     * One-degree cells in blocks of four. Whole blocks are held out, since a cell is much like its neighbour. One
     * cell stands for a block of open sea.
     *
     * @param cell gives a cell's values and their month weights
     */
    private static List<Sample> thinned(
            WorldGrid grid, LandHeights heights, BiFunction<Place, double[], double[][]> cell) {
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        for (int row = 0; row < grid.latitudesDeg().length; row += 2) {
            for (int column = 0; column < grid.longitudesDeg().length; column += 2) {
                boolean heldOut = random.nextInt(HELD_OUT_ONE_IN) == 0;
                Place corner = grid.place(row, column);
                Place centre = new Place(corner.latitudeDeg() - 0.5, corner.longitudeDeg() + 0.5);
                int cells = heights.landShare(centre, 2) > 0 ? 4 : 1;
                for (int i = 0; i < cells; i++) {
                    Place place = grid.place(row + i / 2, column + i % 2);
                    double[][] both = cell.apply(place, grid.months(row + i / 2, column + i % 2));
                    samples.add(new Sample(
                            place, heights.landShare(place, 1), area(place, 2) / cells, heldOut, both[0], both[1]));
                }
            }
        }
        return samples;
    }

    private static double area(Place place, double cellDeg) {
        return cellDeg * cellDeg * Math.cos(Math.toRadians(place.latitudeDeg()));
    }
}
