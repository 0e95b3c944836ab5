package org.tiltmap.fitting.climate;

import static org.tiltmap.fitting.climate.FieldDesign.scales;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tiltmap.core.climate.builtin.BuiltinModel;
import org.tiltmap.core.climate.builtin.BuiltinModel.Check;
import org.tiltmap.core.climate.builtin.BuiltinModelText;
import org.tiltmap.core.support.Text;
import org.tiltmap.fitting.climate.FieldDesign.Scale;

/**
 * Fits the built-in climate. Sizes, kernel radius, smoothing and lapse rate are chosen in turn by the error on held-out
 * grid cells, and the best design is fitted again to all cells. The reference data is opened only after that.
 */
public final class FitClimate {
    /** Ways to spend about 2,700 coefficients on clearness, 750 on temperature and 500 on the ground. */
    private static final List<List<Scale>> CLEARNESS = List.of(
            scales(100, 6, 900, 4, 2700, 1),
            scales(60, 7, 450, 5, 1100, 3, 1800, 1),
            scales(80, 6, 1000, 5, 1700, 1),
            scales(80, 6, 700, 4, 3600, 1));

    private static final List<List<Scale>> TEMPERATURE =
            List.of(scales(100, 3, 550, 2), scales(70, 3, 450, 3), scales(60, 4, 350, 2, 650, 1));
    private static final List<List<Scale>> GROUND = List.of(scales(60, 1, 1300, 1), scales(120, 1, 1100, 1));
    private static final List<Double> RADII = List.of(2.0, 2.5, 3.0, 3.5);
    private static final List<Double> RIDGES = List.of(1e-2, 1e-3, 1e-4);
    private static final List<Double> LAPSES_C_PER_KM = List.of(4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0);

    private FitClimate() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 7) {
            System.err.println(
                    "usage: fit-climate SSE.tif CRU.nc ETOPO5.cdf ATLAS_POINTS.csv STATIONS.csv BIOME4.tif OUT.txt");
            System.exit(2);
        }
        WorldGrid ghi = WorldGrid.geoTiff(Path.of(args[0]));
        WorldGrid cru = WorldGrid.netCdf(Path.of(args[1]), "tem");
        LandHeights heights = new LandHeights(WorldGrid.netCdf(Path.of(args[2]), "ROSE"));

        FieldDesign first = new FieldDesign(TEMPERATURE.get(0), 3, 1e-3);
        Map<Double, Double> errorByLapse = new TreeMap<>();
        LAPSES_C_PER_KM.forEach(lapse -> errorByLapse.put(
                lapse,
                CrossValidation.of(Samples.seaLevelC(cru, heights, lapse), first)
                        .monthly()));
        System.out.println("held-out error by lapse rate: " + errorByLapse);
        double lapseCPerKm = Collections.min(errorByLapse.entrySet(), Map.Entry.comparingByValue())
                .getKey();

        List<Sample> seaLevelC = Samples.seaLevelC(cru, heights, lapseCPerKm);
        List<Sample> groundM = Samples.groundM(ghi, heights);
        List<Sample> clearness = Samples.clearness(ghi, heights);
        CrossValidation temperatureTrial = choose("temperature", seaLevelC, TEMPERATURE, CrossValidation::monthly);
        CrossValidation groundTrial = choose("ground", groundM, GROUND, CrossValidation::monthly);
        // Yield depends on the annual sum and the best tilt on the monthly values, so both errors count.
        CrossValidation clearnessTrial =
                choose("clearness", clearness, CLEARNESS, trial -> trial.annualPercent() + trial.monthlyPercent());

        Map<Check, Double> errors = new EnumMap<>(Check.class);
        BuiltinModel model = new BuiltinModel(
                FieldFit.fit(clearness, sample -> true, clearnessTrial.design()),
                FieldFit.fit(seaLevelC, sample -> true, temperatureTrial.design()),
                FieldFit.fit(groundM, sample -> true, groundTrial.design()),
                lapseCPerKm,
                errors);
        errors.put(Check.HELD_OUT_ANNUAL_GHI_PERCENT, clearnessTrial.annualPercent());
        errors.put(Check.HELD_OUT_MONTHLY_GHI_PERCENT, clearnessTrial.monthlyPercent());
        errors.put(Check.HELD_OUT_TEMPERATURE_C, temperatureTrial.monthly());
        errors.put(Check.HELD_OUT_GROUND_M, groundTrial.monthly());
        errors.putAll(new References(Path.of(args[3]), Path.of(args[4]), Path.of(args[5])).errors(model, heights));
        Files.writeString(Path.of(args[6]), BuiltinModelText.write(model));
        System.out.println(model.coefficients() + " coefficients");
        errors.forEach((check, error) -> System.out.println(Text.format("%s %.2f", Text.word(check), error)));
    }

    private static CrossValidation choose(
            String name, List<Sample> samples, List<List<Scale>> sizes, ToDoubleFunction<CrossValidation> loss) {
        Map<FieldDesign, CrossValidation> tried = new HashMap<>();
        Function<Stream<FieldDesign>, CrossValidation> best =
                designs -> designs.map(design -> tried.computeIfAbsent(design, untried -> {
                            CrossValidation trial = CrossValidation.of(samples, untried);
                            System.out.println(Text.format(
                                    "%s %s, %d coefficients: %.3f",
                                    name, untried, trial.coefficients(), loss.applyAsDouble(trial)));
                            return trial;
                        }))
                        .min(Comparator.comparingDouble(loss))
                        .orElseThrow();
        List<Scale> size = best.apply(sizes.stream().map(each -> new FieldDesign(each, 3, 1e-3)))
                .design()
                .scales();
        double radius = best.apply(RADII.stream().map(each -> new FieldDesign(size, each, 1e-3)))
                .design()
                .radiusSpacings();
        return best.apply(RIDGES.stream().map(each -> new FieldDesign(size, radius, each)));
    }
}
