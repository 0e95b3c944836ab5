package org.tiltmap.core.climate.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.tiltmap.core.climate.builtin.BuiltinModel.Check;
import org.tiltmap.core.climate.builtin.SeasonalField.Level;
import org.tiltmap.core.support.Text;

/** A {@link BuiltinModel} as text: keywords and numbers between white space, after a heading of # lines. */
public final class BuiltinModelText {
    private static final int FORMAT = 1;
    private static final MathContext DIGITS = new MathContext(5);
    private static final String HEADING = """
            # Tiltmap's built-in climate, written by fitting/fit-climate. See docs/science/builtin-climate.md.
            # A regression on NASA SSE 6 irradiation, CRU 1961-1990 temperatures and ETOPO5 heights.
            # field: months, patterns, levels. level: lattice size, reach, patterns, kernels; then node, coefficients.
            """;

    private final StringTokenizer words;

    private BuiltinModelText(String text) {
        words = new StringTokenizer(text.substring(text.indexOf('\n', text.lastIndexOf('#'))));
    }

    public static String write(BuiltinModel model) {
        StringBuilder text = new StringBuilder(HEADING);
        line(text, "format", FORMAT);
        line(text, "lapse-c-per-km", model.lapseCPerKm());
        for (Check check : Check.values()) {
            line(text, Text.word(check), model.error(check));
        }
        write(text, "clearness", model.clearness());
        write(text, "sea-level-c", model.seaLevelC());
        write(text, "ground-m", model.groundM());
        return text.toString();
    }

    private static void write(StringBuilder text, String name, SeasonalField field) {
        line(
                text,
                name,
                field.mean().length,
                field.patterns().length,
                field.levels().size());
        line(text, "mean", field.mean());
        for (double[] pattern : field.patterns()) {
            line(text, "pattern", pattern);
        }
        for (Level level : field.levels()) {
            KernelLattice lattice = level.lattice();
            int count = level.patterns();
            line(text, "level", lattice.size(), lattice.reachSpacings(), count, lattice.kernels());
            for (int kernel = 0; kernel < lattice.kernels(); kernel++) {
                double[] own = Arrays.copyOfRange(level.coefficients(), kernel * count, (kernel + 1) * count);
                line(text, Integer.toString(lattice.node(kernel)), own);
            }
        }
    }

    private static void line(StringBuilder text, String keyword, double... numbers) {
        text.append(keyword);
        for (double number : numbers) {
            text.append(' ').append(Text.number(new BigDecimal(number, DIGITS).doubleValue()));
        }
        text.append('\n');
    }

    public static BuiltinModel read(String text) {
        return new BuiltinModelText(text).model();
    }

    private BuiltinModel model() {
        if (numbers("format", 1)[0] != FORMAT) {
            throw new IllegalStateException("the built-in climate's coefficients are not in format " + FORMAT);
        }
        double lapseCPerKm = numbers("lapse-c-per-km", 1)[0];
        Map<Check, Double> errors = new EnumMap<>(Check.class);
        for (Check check : Check.values()) {
            errors.put(check, numbers(Text.word(check), 1)[0]);
        }
        return new BuiltinModel(field("clearness"), field("sea-level-c"), field("ground-m"), lapseCPerKm, errors);
    }

    private SeasonalField field(String name) {
        double[] counts = numbers(name, 3);
        double[] mean = numbers("mean", (int) counts[0]);
        double[][] patterns = new double[(int) counts[1]][];
        for (int pattern = 0; pattern < patterns.length; pattern++) {
            patterns[pattern] = numbers("pattern", mean.length);
        }
        List<Level> levels = new ArrayList<>();
        while (levels.size() < counts[2]) {
            levels.add(level());
        }
        return new SeasonalField(mean, patterns, levels);
    }

    private Level level() {
        double[] head = numbers("level", 4);
        int patterns = (int) head[2];
        int[] nodes = new int[(int) head[3]];
        double[] coefficients = new double[nodes.length * patterns];
        for (int kernel = 0; kernel < nodes.length; kernel++) {
            nodes[kernel] = Integer.parseInt(words.nextToken());
            for (int pattern = 0; pattern < patterns; pattern++) {
                coefficients[kernel * patterns + pattern] = Double.parseDouble(words.nextToken());
            }
        }
        return new Level(new KernelLattice((int) head[0], head[1], nodes), patterns, coefficients);
    }

    private double[] numbers(String keyword, int count) {
        String word = words.nextToken();
        if (!word.equals(keyword)) {
            throw new IllegalStateException("the built-in climate's coefficients have " + word + " for " + keyword);
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = Double.parseDouble(words.nextToken());
        }
        return numbers;
    }
}
