package org.tiltmap.core.simulation.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.core.support.BadInputException;

/** A predictor, or a product of predictors, as in lat*ghi or lat^2. */
public record RegressionTerm(List<String> factors) {
    private static final Pattern POWER = Pattern.compile("(.+)\\^([2-4])");

    public static RegressionTerm parse(String text) {
        List<String> factors = new ArrayList<>();
        for (String typed : text.split("\\*", -1)) {
            Matcher power = POWER.matcher(typed.strip());
            factors.addAll(
                    power.matches()
                            ? Collections.nCopies(
                                    Integer.parseInt(power.group(2)),
                                    power.group(1).strip())
                            : List.of(typed.strip()));
        }
        if (factors.contains("")) {
            throw new BadInputException("\"" + text + "\" is not a predictor. Write them like lat,ghi,lat^2,lat*alt.");
        }
        return new RegressionTerm(List.copyOf(factors));
    }

    public String name() {
        return factors.size() > 1 && factors.size() <= 4 && Set.copyOf(factors).size() == 1
                ? factors.get(0) + "^" + factors.size()
                : String.join("*", factors);
    }
}
