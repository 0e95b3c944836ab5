package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.PANELS;
import static org.tiltmap.core.scenario.KeyGroup.STRATEGIES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
    private static final List<Key<?>> ALL = new ArrayList<>();

    public static final Key<Double> LAYER_DRIVE = add(Key.number(
            PANELS,
            "tracker.drive",
            0,
            0,
            5,
            PER_DEGREE,
            "motor energy subtracted from the layers yield_1ax and yield_2ax; 0.024 is typical"));
    public static final Key<Double> DRIVE_TILT = add(Key.number(
            STRATEGIES,
            "track.drive_tilt",
            TYPICAL_DRIVE,
            0,
            5,
            PER_DEGREE,
            "energy use of the tilt motor, for the strategies"));
    public static final Key<Double> DRIVE_AZIMUTH = add(Key.number(
            STRATEGIES,
            "track.drive_azimuth",
            TYPICAL_DRIVE,
            0,
            5,
            PER_DEGREE,
            "energy use of the azimuth motor, for the strategies"));
    public static final Key<Optional<Double>> DRIVE_SHARE = add(Key.number(
                    STRATEGIES,
                    "track.drive_share",
                    12,
                    0,
                    100,
                    "%",
                    "motor energy of continuous tracking as a share of its yield, overriding the energies per degree")
            .optional());
    public static final Key<Double> MIN_TILT =
            add(Key.number(STRATEGIES, "track.min_tilt", 0, 0, 90, "degrees", "minimum tilt of cases 5 to 9"));
    public static final Key<Double> MAX_TILT =
            add(Key.number(STRATEGIES, "track.max_tilt", 90, 0, 90, "degrees", "maximum tilt of cases 5 to 9"));
    public static final Key<Double> MAX_TURN = add(Key.number(
            STRATEGIES,
            "track.max_turn",
            180,
            0,
            180,
            "degrees",
            "azimuth limit of cases 5 to 9, to each side of the equator direction; 180 is no limit"));
    public static final Key<Double> MIN_STEP =
            add(Key.number(STRATEGIES, "track.min_step", 1, 0, 45, "degrees", "minimum step of a motor"));
    public static final Key<Ahp> PREFERENCES = add(new Key<>(
            STRATEGIES,
            "track.preferences",
            "1.25, 1, 1",
            new Domain.Other(
                    "three weights above 0 such as 3, 1, 2, or a pairwise matrix such as 1, 3, 2; 1/3, 1, 1; 1/2, 1, 1"),
            "weights of energy gain, motor energy and NPV in case 9",
            TrackKeys::preferences));
    public static final Key<Double> FIRMNESS = add(Key.number(
            STRATEGIES,
            "track.firmness",
            0.5,
            0,
            10,
            "",
            "exponent of case 9's fuzzy constraints, which keep it near the sun; 0 drops them"));
    public static final Key<TNorm> T_NORM =
            add(Key.choice(STRATEGIES, "track.t_norm", TNorm.PRODUCT, "how case 9 combines its objectives"));
    public static final Key<Optional<Double>> CAPEX_SEASONAL = add(Key.money(
                    STRATEGIES,
                    "track.capex_seasonal",
                    0,
                    "per kWp",
                    "capital cost of case 5, if not that of a dual-axis plant")
            .optional());
    public static final Key<Optional<Double>> OPEX_SEASONAL = add(Key.money(
                    STRATEGIES,
                    "track.opex_seasonal",
                    0,
                    "per kWp a year",
                    "O&M cost of case 5, if not that of a dual-axis plant")
            .optional());
    public static final Key<Weather> WEATHER = add(Key.choice(
            STRATEGIES,
            "track.weather",
            Weather.MEASURED,
            "evaluate on a weather file's records, or on a radial basis function estimate of them"));
    public static final Key<Optional<Double>> HUMIDITY = add(Key.number(
                    STRATEGIES,
                    "track.humidity",
                    50,
                    0,
                    100,
                    "%",
                    "mean relative humidity, which makes module.gamma more negative for the strategies")
            .optional());
    public static final Key<Optional<Double>> UTC_OFFSET = add(Key.number(
                    STRATEGIES,
                    "track.utc_offset",
                    0,
                    -12,
                    14,
                    "h",
                    "UTC offset of the schedules; none takes the whole hour nearest the longitude")
            .optional());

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

    static List<Key<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static <T> Key<T> add(Key<T> key) {
        ALL.add(key);
        return key;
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
