package org.tiltmap.fitting.dayshape;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltmap.core.irradiance.DayShape;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/**
 * Prints the day shape that fits some hourly weather files, and each station's error when it is left out of the fit.
 */
public final class FitDayShape {
    private static final List<Measure> SHOWN = List.of(Measure.FIXED, Measure.ONE_AXIS, Measure.TWO_AXES);

    private FitDayShape() {}

    public static void main(String[] files) {
        List<HourlyStation> stations;
        try {
            stations = Arrays.stream(files)
                    .map(file -> new HourlyStation(Path.of(file), new Notices(System.err::println)))
                    .toList();
        } catch (BadInputException e) {
            System.err.println(e.message());
            System.exit(2);
            return;
        }
        DayShape shape = ShapeFit.fit(stations);
        System.out.println(Text.format(
                "FITTED = new DayShape(%.2f, %.2f, %.2f, %.2f, %.2f)",
                shape.cleanExtinction(),
                shape.hazeExtinction(),
                shape.overcastDiffusePower(),
                shape.clearDiffusePower(),
                shape.tropicalSpread()));
        System.out.println("Annual yield from means against that from hours, %, each station left out of the fit");
        System.out.println("  with DHI                without");
        System.out.println("  fixed    1ax    2ax  fixed    1ax    2ax");
        double[] squares = new double[2 * SHOWN.size()];
        for (HourlyStation station : stations) {
            DayShape without = ShapeFit.fit(
                    stations.stream().filter(other -> !other.equals(station)).toList());
            double[] errors = Stream.of(true, false)
                    .flatMapToDouble(diffuseGiven -> SHOWN.stream()
                            .mapToDouble(measure -> Arrays.stream(
                                            station.errorsPercent(without, diffuseGiven, List.of(measure)))
                                    .average()
                                    .orElseThrow()))
                    .toArray();
            Arrays.setAll(squares, i -> squares[i] + errors[i] * errors[i]);
            print(errors, station.name);
        }
        print(
                Arrays.stream(squares)
                        .map(sum -> Math.sqrt(sum / stations.size()))
                        .toArray(),
                "RMS");
    }

    private static void print(double[] errors, String name) {
        System.out.println(
                Arrays.stream(errors)
                                .mapToObj(error -> Text.format("%7.2f", error))
                                .collect(Collectors.joining()) + "  " + name);
    }
}
