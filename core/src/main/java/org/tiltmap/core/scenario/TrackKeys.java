package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.PANELS;
import static org.tiltmap.core.scenario.KeyGroup.STRATEGIES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tiltmap.core.economics.siting.Ahp;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/** The scenario keys of drives and tracking strategies, in the order in which they are printed. */
public final class TrackKeys {
    /** How fuzzy degrees of satisfaction are combined. */
    public enum TNorm {
        PRODUCT,
        MINIMUM
    }

    /** What the strategies are scored on where there is a weather file. */
    public enum Weather {
        MEASURED,
        RBF
    }

    /** 0.4223 kWh/m2 a year (Sinha et al. 2013), at 5 m2/kWp and 240 degrees a day. */
    private static final double TYPICAL_DRIVE = 0.024;

    private static final String PER_DEGREE = "Wh/kWp per degree";
    static final KeyList KEYS = new KeyList();

    public static final Key<Double> LAYER_DRIVE = KEYS.key(
                    PANELS,
                    "tracker.drive",
                    "motor energy subtracted from the layers yield_1ax and yield_2ax; 0.024 is typical")
            .number(0, 0, 5, PER_DEGREE);
    public static final Key<Double> DRIVE_TILT = KEYS.key(
                    STRATEGIES, "track.drive_tilt", "energy use of the tilt motor, for the strategies")
            .number(TYPICAL_DRIVE, 0, 5, PER_DEGREE);
    public static final Key<Double> DRIVE_AZIMUTH = KEYS.key(
                    STRATEGIES, "track.drive_azimuth", "energy use of the azimuth motor, for the strategies")
            .number(TYPICAL_DRIVE, 0, 5, PER_DEGREE);
    public static final Key<Optional<Double>> DRIVE_SHARE = KEYS.key(
                    STRATEGIES,
                    "track.drive_share",
                    "motor energy of continuous tracking as a share of its yield, overriding the energies per degree")
            .optionalNumber(0, 100, "%");
    public static final Key<Double> MIN_TILT = KEYS.key(STRATEGIES, "track.min_tilt", "minimum tilt of cases 5 to 9")
            .number(0, 0, 90, "degrees");
    public static final Key<Double> MAX_TILT = KEYS.key(STRATEGIES, "track.max_tilt", "maximum tilt of cases 5 to 9")
            .number(90, 0, 90, "degrees");
    public static final Key<Double> MAX_TURN = KEYS.key(
                    STRATEGIES,
                    "track.max_turn",
                    "azimuth limit of cases 5 to 9, to each side of the equator direction; 180 is no limit")
            .number(180, 0, 180, "degrees");
    public static final Key<Double> MIN_STEP =
            KEYS.key(STRATEGIES, "track.min_step", "minimum step of a motor").number(1, 0, 45, "degrees");
    public static final Key<Ahp> PREFERENCES = KEYS.key(
                    STRATEGIES, "track.preferences", "weights of energy gain, motor energy and NPV in case 9")
            .of(
                    "1.25, 1, 1",
                    new Domain.Other(
                            "three weights above 0 such as 3, 1, 2, or a pairwise matrix such as 1, 3, 2; 1/3, 1, 1; 1/2, 1, 1"),
                    TrackKeys::preferences);
    public static final Key<Double> FIRMNESS = KEYS.key(
                    STRATEGIES,
                    "track.firmness",
                    "exponent of case 9's fuzzy constraints, which keep it near the sun; 0 drops them")
            .number(0.5, 0, 10, "");
    public static final Key<TNorm> T_NORM = KEYS.key(STRATEGIES, "track.t_norm", "how case 9 combines its objectives")
            .choice(TNorm.PRODUCT);
    public static final Key<Optional<Double>> CAPEX_SEASONAL = KEYS.key(
                    STRATEGIES, "track.capex_seasonal", "capital cost of case 5, if not that of a dual-axis plant")
            .optionalNumber(0, Double.POSITIVE_INFINITY, "per kWp");
    public static final Key<Optional<Double>> OPEX_SEASONAL = KEYS.key(
                    STRATEGIES, "track.opex_seasonal", "O&M cost of case 5, if not that of a dual-axis plant")
            .optionalNumber(0, Double.POSITIVE_INFINITY, "per kWp a year");
    public static final Key<Weather> WEATHER = KEYS.key(
                    STRATEGIES,
                    "track.weather",
                    "evaluate on a weather file's records, or on a radial basis function estimate of them")
            .choice(Weather.MEASURED);
    public static final Key<Optional<Double>> HUMIDITY = KEYS.key(
                    STRATEGIES,
                    "track.humidity",
                    "mean relative humidity, which makes module.gamma more negative for the strategies")
            .optionalNumber(0, 100, "%");
    public static final Key<Optional<Double>> UTC_OFFSET = KEYS.key(
                    STRATEGIES,
                    "track.utc_offset",
                    "UTC offset of the schedules; none takes the whole hour nearest the longitude")
            .optionalNumber(-12, 14, "h");

    private TrackKeys() {}

    /** Reports values that are allowed but probably not meant by a comparison of strategies. */
    public static void review(Scenario scenario, Notices notices) {
        Ahp judged = scenario.get(PREFERENCES);
        if (!judged.consistent()) {
            notices.add(Text.format(
                    "The judgements in track.preferences contradict each other: their consistency ratio is %.2f, and should be under %.1f.",
                    judged.consistencyRatio(), Ahp.MAX_CONSISTENCY_RATIO));
        }
        if (scenario.get(LAYER_DRIVE) > 0) {
            notices.add(
                    "tracker.drive is for the layers of sites and maps. The strategies use track.drive_tilt and track.drive_azimuth.");
        }
        for (Key<Optional<Double>> key : List.of(DRIVE_SHARE, HUMIDITY)) {
            if (scenario.get(key).filter(percent -> percent > 0 && percent < 1).isPresent()) {
                notices.add(key.name() + " is in per cent, so " + scenario.text(key) + " is less than 1 %.");
            }
        }
    }

    private static Ahp preferences(String text) {
        Ahp judged = text.contains(";") || text.contains("[")
                ? Ahp.parse(text)
                : ratios(text.split("\\s*[,:]\\s*|\\s+", -1));
        if (judged.weights().size() != 3) {
            throw new IllegalArgumentException(text);
        }
        return judged;
    }

    private static Ahp ratios(String[] texts) {
        double[] weights = Arrays.stream(texts)
                .mapToDouble(text -> Key.decimal(text, 1e-6, 1e6))
                .toArray();
        return Ahp.of(Arrays.stream(weights)
                .mapToObj(row ->
                        Arrays.stream(weights).map(column -> row / column).toArray())
                .toArray(double[][]::new));
    }
}
