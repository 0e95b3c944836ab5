package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.LAND;
import static org.tiltmap.core.scenario.KeyGroup.REPORT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.economics.siting.Ahp;
import org.tiltmap.core.economics.siting.Criterion;
import org.tiltmap.core.economics.siting.LandUse;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/** The scenario keys that turn layers into a decision, in the order in which they are printed. */
public final class SitingKeys {
    private static final List<Key<?>> ALL = new ArrayList<>();

    public static final Key<Optional<Double>> MAX_SLOPE =
            add(limit(LAND, "limit.slope", 0, 90, "degrees", "maximum slope of suitable land"));
    public static final Key<Optional<Double>> MAX_POLE_SLOPE =
            add(limit(LAND, "limit.pole_slope", 0, 90, "degrees", "maximum slope of suitable land toward the pole"));
    public static final Key<Optional<Double>> MIN_ALTITUDE =
            add(limit(LAND, "limit.min_altitude", -500, 9000, "m", "minimum altitude of suitable land"));
    public static final Key<Optional<Double>> MAX_ALTITUDE =
            add(limit(LAND, "limit.max_altitude", -500, 9000, "m", "maximum altitude of suitable land"));
    public static final Key<Double> USABLE = add(
            Key.number(LAND, "land.usable", 1, 0.0001, 100, "%", "share of the suitable land that arrays may cover"));
    public static final Key<Double> FIXED_DENSITY =
            add(Key.number(LAND, "land.density_fixed", 87, 1, 300, "MW/km2", "capacity density of fixed arrays"));
    public static final Key<Double> TRACKED_DENSITY =
            add(Key.number(LAND, "land.density_tracked", 59, 1, 300, "MW/km2", "capacity density of tracker arrays"));
    public static final Key<MountingChoice> LAYOUT = add(Key.choice(
            LAND,
            "land.mounting",
            MountingChoice.FIXED,
            MountingChoice.ALL,
            MountingChoice::word,
            "mounting assumed for capacity, energy and totals"));
    public static final Key<RankBy> RANK_BY =
            add(Key.choice(LAND, "rank.by", RankBy.NPV, "quantity by which regions are ranked"));

    private static final Map<Criterion, Key<Double>> WEIGHTS = new EnumMap<>(Criterion.class);

    static {
        weight(Criterion.YIELD, 30, "yield");
        weight(Criterion.NPV, 30, "net present value");
        weight(Criterion.CO2, 10, "avoided CO2");
        weight(Criterion.SLOPE, 15, "a gentle slope");
        weight(Criterion.DISTANCE, 15, "proximity to score.lines");
    }

    public static final Key<Optional<String>> LINES = add(Key.file(
            LAND,
            "score.lines",
            " of grid lines, substations or roads",
            "features to which the score's distance is measured"));
    public static final Key<Optional<Ahp>> AHP = add(new Key<Ahp>(
                    LAND,
                    "score.ahp",
                    "",
                    new Domain.Other(
                            "a square matrix such as 1,3;1/3,1 with ones on its diagonal and reciprocals across it"),
                    "pairwise comparisons (AHP) that replace the weights",
                    Ahp::parse)
            .optional());
    public static final Key<List<Criterion>> AHP_CRITERIA = add(new Key<>(
            LAND,
            "score.criteria",
            "yield,npv,co2,slope,distance",
            new Domain.Other("some of yield, npv, co2, slope and distance, each once"),
            "criteria of the rows of score.ahp, in order",
            SitingKeys::criteria));
    public static final Key<Double> BEST_SHARE = add(Key.number(
            LAND,
            "candidates.share",
            10,
            0.01,
            100,
            "%",
            "best-scoring share of the suitable land, from which candidate areas are formed"));
    public static final Key<Double> LEAST_AREA =
            add(Key.number(LAND, "candidates.min_area", 10, 0, 1e9, "ha", "minimum size of a candidate area"));
    public static final Key<Integer> MOST_CANDIDATES =
            add(Key.whole(LAND, "candidates.count", 20, 0, 10_000, "maximum number of candidate areas to write"));
    public static final Key<Optional<Double>> CLIMATE_ERROR = add(limit(
            REPORT,
            "uncertainty.climate",
            0,
            50,
            "%",
            "standard error of mean irradiation, in place of the climate's own"));
    public static final Key<Optional<Double>> YEAR_SPREAD = add(limit(
            REPORT,
            "uncertainty.year",
            0,
            50,
            "%",
            "year-to-year variability of irradiation, in place of the climate's own"));
    public static final Key<Double> MODEL_ERROR = add(Key.number(
            REPORT,
            "uncertainty.model",
            0,
            0,
            50,
            "%",
            "additional standard error of yield, for the module model and losses"));
    public static final Key<Optional<String>> TITLE = add(
            Key.text(REPORT, "report.title", "", 200, "heading of the report").optional());
    public static final Key<Optional<String>> CREDITS =
            add(Key.text(REPORT, "report.credits", "", 2000, "credits for your data in the report")
                    .optional());

    private SitingKeys() {}

    public static LandUse plan(Scenario scenario) {
        return new LandUse(
                scenario.get(LAYOUT), scenario.get(FIXED_DENSITY), scenario.get(TRACKED_DENSITY), scenario.get(USABLE));
    }

    public static Uncertainty uncertainty(Scenario scenario, ClimateError stated) {
        Optional<Double> own = scenario.get(CLIMATE_ERROR);
        return new Uncertainty(
                new ClimateError(
                        own.orElse(stated.meanPercent()),
                        scenario.get(YEAR_SPREAD).orElse(stated.yearToYearPercent()),
                        own.isPresent() ? "as set in the scenario" : stated.basis()),
                scenario.get(MODEL_ERROR),
                scenario.get(MoneyKeys.YEARS));
    }

    public static boolean limitsTerrain(Scenario scenario) {
        return Stream.of(MAX_SLOPE, MAX_POLE_SLOPE, MIN_ALTITUDE, MAX_ALTITUDE)
                .anyMatch(key -> scenario.get(key).isPresent());
    }

    /** The positive weights of the criteria that can be measured, scaled to sum to 1. */
    public static Map<Criterion, Double> weights(Scenario scenario, Set<Criterion> measured, Notices notices) {
        Map<Criterion, Double> weights = new EnumMap<>(Criterion.class);
        Optional<Ahp> ahp = scenario.get(AHP);
        if (ahp.isPresent()) {
            weights.putAll(ahpWeights(ahp.get(), scenario.get(AHP_CRITERIA), notices));
        } else {
            WEIGHTS.forEach((criterion, key) -> weights.put(criterion, scenario.get(key)));
        }
        weights.values().removeIf(weight -> weight == 0);
        boolean chosen = ahp.isPresent()
                || WEIGHTS.values().stream().anyMatch(key -> !scenario.text(key).equals(key.defaultText()));
        if (chosen && weights.containsKey(Criterion.DISTANCE) && !measured.contains(Criterion.DISTANCE)) {
            notices.add(
                    "The score leaves distance out, and shares its weight among the others. Name your grid lines or roads in score.lines.");
        }
        weights.keySet().retainAll(measured);
        double sum = weights.values().stream().mapToDouble(weight -> weight).sum();
        if (sum == 0) {
            throw new BadInputException(
                    "The score has no weight on anything that can be measured here. Give score.yield or another weight above 0.");
        }
        weights.replaceAll((criterion, weight) -> weight / sum);
        return weights;
    }

    static List<Key<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static Map<Criterion, Double> ahpWeights(Ahp ahp, List<Criterion> rows, Notices notices) {
        if (rows.size() != ahp.weights().size()) {
            throw new BadInputException("score.ahp has " + ahp.weights().size() + " rows, but score.criteria names "
                    + rows.size() + ". Name the matrix's rows in order, as in score.criteria=yield,slope,distance.");
        }
        notices.add(Text.format("The consistency ratio of score.ahp is %.3f", ahp.consistencyRatio())
                + (ahp.consistent()
                        ? "."
                        : ". Above 0.1 the judgements contradict each other: review them before trusting the score."));
        return IntStream.range(0, rows.size()).boxed().collect(Collectors.toMap(rows::get, ahp.weights()::get));
    }

    private static List<Criterion> criteria(String text) {
        List<Criterion> criteria = Arrays.stream(
                        text.replaceAll("[\\[\\]\"]", "").strip().split("[,\\s]+", -1))
                .map(word -> Criterion.valueOf(word.toUpperCase(Locale.ROOT)))
                .toList();
        if (Set.copyOf(criteria).size() < criteria.size()) {
            throw new IllegalArgumentException(text);
        }
        return criteria;
    }

    private static void weight(Criterion criterion, double byDefault, String what) {
        WEIGHTS.put(
                criterion,
                add(Key.number(
                        LAND,
                        "score." + Text.word(criterion),
                        byDefault,
                        0,
                        1000,
                        "",
                        "weight of " + what + " in the score")));
    }

    private static Key<Optional<Double>> limit(
            KeyGroup group, String name, double min, double max, String unit, String meaning) {
        return Key.number(group, name, min, min, max, unit, meaning).optional();
    }

    private static <T> Key<T> add(Key<T> key) {
        ALL.add(key);
        return key;
    }
}
