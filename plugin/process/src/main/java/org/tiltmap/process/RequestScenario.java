package org.tiltmap.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Domain;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.input.scenario.ScenarioJson;

/** The assumptions of a request: a scenario's text, and a field each for the numbers that are changed most. */
final class RequestScenario {
    static final Input<String> TEXT = Input.optional(
                    "scenario",
                    String.class,
                    "Scenario",
                    "Assumptions: a JSON scenario, or key=value pairs separated by semicolons or lines, such as preset=ground")
            .hinted(Parameter.IS_LARGE_TEXT, true);

    private static final List<Key<?>> NUMBERS = Stream.of(
                    Stream.of(MoneyKeys.PRICE),
                    Mounting.ALL.stream().map(MoneyKeys::capex),
                    Mounting.ALL.stream().map(MoneyKeys::opex),
                    Stream.of(
                            MoneyKeys.DISCOUNT,
                            MoneyKeys.YEARS,
                            MoneyKeys.GRID_CARBON,
                            YieldKeys.LOSSES,
                            YieldKeys.ALBEDO,
                            YieldKeys.DISTANCE))
            .<Key<?>>flatMap(keys -> keys)
            .toList();

    private static final List<Key<?>> MODEL_KEYS = List.of(YieldKeys.MODULE_FILE, YieldKeys.REGRESSION);

    private RequestScenario() {}

    /** @param base what the process starts from, which gives the fields their defaults */
    static Stream<Input<Double>> numbers(Scenario base) {
        return NUMBERS.stream().map(key -> field(key, base));
    }

    static Scenario of(Map<String, Object> inputs, Scenario base, Notices notices) {
        Scenario scenario = parse(TEXT.given(inputs).orElse("")).over(base);
        for (Key<?> key : NUMBERS) {
            Optional<Double> given = field(key, base).given(inputs);
            if (given.isPresent()) {
                scenario = with(scenario, key, given.get(), base, notices);
            }
        }
        return scenario;
    }

    /** JSON or assignments, which may name a preset, a column or a model in the host's folder, but no other file. */
    static Scenario parse(String text) {
        Scenario scenario = text.contains("{") ? ScenarioJson.parse("scenario", text) : assigned(text);
        if (scenario.get(SitingKeys.LINES).isPresent()) {
            throw new BadInputException(
                    "score.lines cannot name a file in a request. Give the features as the input lines.");
        }
        for (Key<?> key : Scenario.keys()) {
            if (MODEL_KEYS.contains(key) && ScenarioJson.namesFile(scenario, key)) {
                scenario = scenario.with(
                        key.name(), modelFile(key, scenario.text(key)).toString());
            } else if (ScenarioJson.namesFile(scenario, key)) {
                throw new BadInputException(
                        key.name()
                                + " cannot name a file in a request. Give a name without dots or slashes, or use the command line.");
            }
        }
        // WKT can name a file of datum shifts, which GeoTools would look for.
        if (scenario.get(YieldKeys.TERRAIN_CRS)
                .filter(crs -> crs.contains("[") || crs.contains("("))
                .isPresent()) {
            throw new BadInputException("terrain.crs cannot be WKT in a request. Give an EPSG code, as in EPSG:32631.");
        }
        return scenario;
    }

    private static Path modelFile(Key<?> key, String name) {
        return HostSettings.inside(HostSettings.MODEL_FOLDER, name)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> new BadInputException(key.name()
                        + " in a request can name only a file in the host's model folder, and \""
                        + InputLimits.excerpt(name) + "\" is none. The host names that folder in the system property "
                        + HostSettings.MODEL_FOLDER + "."));
    }

    private static Scenario assigned(String text) {
        Scenario scenario = Scenario.DEFAULT;
        // A semicolon before a number separates the rows of a matrix.
        String[] assignments = text.split(";(?!\\s*[\\d.])|[\\r\\n]", -1);
        Arrays.sort(
                assignments,
                Comparator.comparing(assignment -> !assignment.strip().startsWith(Preset.KEY)));
        for (String assignment : assignments) {
            scenario = assignment.isBlank() ? scenario : scenario.with(assignment);
        }
        return scenario;
    }

    /** A form sends every field's default, which must not undo what the scenario says. */
    private static Scenario with(Scenario scenario, Key<?> key, double value, Scenario base, Notices notices) {
        double defaultValue = fieldDefault(key, base);
        double stated = Key.isNumber(scenario.text(key)) ? Double.parseDouble(scenario.text(key)) : Double.NaN;
        // A number replaces the word country, which a preset may have set.
        if (stated == defaultValue || stated == value || (Double.isNaN(stated) && value != defaultValue)) {
            return scenario.with(key.name(), Double.toString(value));
        }
        String conflict = key.name() + " is " + scenario.text(key) + " in the scenario and " + value + " as an input";
        if (value != defaultValue) {
            throw new BadInputException(conflict + ". Leave one out.");
        }
        notices.add(conflict + ", which is its default. The scenario's is used.");
        return scenario;
    }

    private static Input<Double> field(Key<?> key, Scenario base) {
        Domain.Range range = (Domain.Range) key.domain();
        String meaning = Text.capitalised(key.meaning());
        String title = meaning.replaceFirst(";.*", "") + (range.unit().isEmpty() ? "" : " (" + range.unit() + ")");
        Input<Double> field = Input.optional(
                        key.name(),
                        Double.class,
                        title,
                        meaning + ". Takes "
                                + new Domain.Range(range.min(), range.max(), range.unit(), range.whole(), "").inWords())
                .byDefault(fieldDefault(key, base))
                .hinted(Parameter.MIN, range.min());
        return Double.isInfinite(range.max()) ? field : field.hinted(Parameter.MAX, range.max());
    }

    /** The preset's value, unless that is a word. */
    private static double fieldDefault(Key<?> key, Scenario base) {
        return Double.parseDouble(Key.isNumber(base.text(key)) ? base.text(key) : key.defaultText());
    }
}
