package org.tiltmap.layers.input.model;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.TextFile;

/** Opens a module: one that was fitted, or a row of a CEC library. */
public final class ModuleFiles {
    private ModuleFiles() {}

    /** @param nameSetting what chooses a row, for messages */
    public static CircuitModel open(Path file, Optional<String> name, Term nameSetting, Notices notices) {
        TextFile.checkReadable(file);
        String source = TextFile.nameOf(file);
        boolean fitted = source.toLowerCase(Locale.ROOT).endsWith(".json");
        if (fitted && name.isPresent()) {
            throw new BadInputException(
                    Message.of(source + " holds one fitted module.").remedy("Leave out ", nameSetting, "."));
        } else if (!fitted && name.isEmpty()) {
            throw new BadInputException(Message.of(source + " is taken as a CEC library.")
                    .remedy("Choose a module with ", nameSetting, ", or give the .json file of a fitted one."));
        }
        CircuitModel module = fitted
                ? ModuleJson.read(file, notices)
                : CecLibrary.model(CecLibrary.row(file, name.get(), null, notices), notices);
        checkPlausible(source, module);
        return module;
    }

    /** No real module comes near these limits, so a module beyond them is a failed fit or a mistyped file. */
    private static void checkPlausible(String source, CircuitModel module) {
        String remedy = ". Check its measurements and fit it again.";
        try {
            double gamma = module.gammaPercentPerC();
            double lowIrradianceEfficiency = module.lowIrradianceEfficiency();
            if (!(gamma > -1.2
                    && gamma < 0.2
                    && lowIrradianceEfficiency > 0.3
                    && lowIrradianceEfficiency < 1.3
                    && module.powerW(new OperatingConditions(1, -75)) >= 0)) {
                throw new BadInputException(Text.format(
                        "%s is not a plausible module: its power changes by %.2f %%/C, and at 200 W/m2 it has %.0f %% of its rated efficiency%s",
                        source, gamma, 100 * lowIrradianceEfficiency, remedy));
            }
        } catch (IllegalArgumentException e) {
            throw new BadInputException(source + " is not a plausible module: " + e.getMessage() + remedy, e);
        }
    }
}
