package org.tiltmap.layers.input.model;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.tiltmap.core.pv.fit.Misfit;
import org.tiltmap.core.pv.fit.ModuleFit;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.FuzzyModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/**
 * The JSON file of a fitted module. Only the circuit and the fuzzy rules are read back; the rest is for information.
 */
public final class ModuleJson {
    public static final String FORMAT = "tiltmap-module";

    private static final List<String> SHIFTS = List.of("photocurrent", "saturation", "ideality", "series", "shunt");

    private ModuleJson() {}

    public static String text(ModuleFit fit, OptionalInt cells) {
        DeSotoModel fixed = fit.fixed();
        return ModelJson.text(FORMAT, out -> {
            out.writeStringField("model", Text.word(fit.kind()));
            write(out, fit.misfit());
            if (fit.heldOut().isPresent()) {
                out.writeObjectFieldStart("held_out_fuzzy");
                write(out, fit.heldOut().get().fuzzy());
                out.writeEndObject();
                out.writeObjectFieldStart("held_out_without_search");
                write(out, fit.heldOut().get().withoutSearch());
                out.writeEndObject();
                out.writeObjectFieldStart("held_out_fixed");
                write(out, fit.heldOut().get().fixed());
                out.writeEndObject();
            }
            out.writeNumberField("rated_w", fit.model().ratedW());
            out.writeNumberField("gamma_percent_per_c", fit.model().gammaPercentPerC());
            if (cells.isPresent()) {
                out.writeNumberField("cells", cells.getAsInt());
                out.writeNumberField("ideality", fixed.ideality(cells.getAsInt()));
            }
            out.writeNumberField("reference_c", fixed.referenceC());
            out.writeNumberField("photocurrent_a", fixed.reference().photoA());
            out.writeNumberField("saturation_a", fixed.reference().saturationA());
            out.writeNumberField("second_saturation_a", fixed.reference().secondSaturationA());
            out.writeNumberField("thermal_v", fixed.reference().thermalV());
            out.writeNumberField("series_ohm", fixed.reference().seriesOhm());
            out.writeNumberField("shunt_ohm", fixed.reference().shuntOhm());
            out.writeNumberField("alpha_percent_per_c", fixed.alphaPercentPerC());
            out.writeNumberField("band_gap_ev", fixed.bandGapEv());
            if (fit.model() instanceof FuzzyModel fuzzy) {
                write(out, fuzzy);
            }
        });
    }

    public static CircuitModel read(Path file, Notices notices) {
        return ModelJson.read(file, FORMAT, notices, root -> {
            DeSotoModel fixed = new DeSotoModel(
                    new Circuit(
                            ModelJson.number(root, "photocurrent_a"),
                            ModelJson.number(root, "saturation_a"),
                            ModelJson.number(root, "second_saturation_a"),
                            ModelJson.number(root, "thermal_v"),
                            ModelJson.number(root, "series_ohm"),
                            ModelJson.number(root, "shunt_ohm")),
                    ModelJson.number(root, "reference_c"),
                    ModelJson.number(root, "alpha_percent_per_c"),
                    ModelJson.number(root, "band_gap_ev"));
            if (!root.path("model").asText().equals(Text.word(ModuleFit.Kind.FUZZY))) {
                return fixed;
            }
            return new FuzzyModel(
                    fixed,
                    new OperatingConditions(ModelJson.number(root, "least_w_m2"), ModelJson.number(root, "least_c")),
                    new OperatingConditions(ModelJson.number(root, "most_w_m2"), ModelJson.number(root, "most_c")),
                    ModelJson.list(root, "rules").stream()
                            .map(rule -> new FuzzyModel.Rule(
                                    (int) ModelJson.number(rule, "irradiance_set"),
                                    (int) ModelJson.number(rule, "temperature_set"),
                                    SHIFTS.stream()
                                            .mapToDouble(shift -> ModelJson.number(rule, shift))
                                            .toArray()))
                            .toList());
        });
    }

    private static void write(JsonGenerator out, Misfit misfit) throws IOException {
        out.writeNumberField("rmse", misfit.rmseA());
        if (misfit.powerRmsePercent().isPresent()) {
            out.writeNumberField("power_rmse_percent", misfit.powerRmsePercent().getAsDouble());
        }
    }

    private static void write(JsonGenerator out, FuzzyModel fuzzy) throws IOException {
        out.writeNumberField("least_w_m2", fuzzy.min().irradianceWM2());
        out.writeNumberField("most_w_m2", fuzzy.max().irradianceWM2());
        out.writeNumberField("least_c", fuzzy.min().cellC());
        out.writeNumberField("most_c", fuzzy.max().cellC());
        out.writeArrayFieldStart("rules");
        for (FuzzyModel.Rule rule : fuzzy.rules()) {
            out.writeStartObject();
            out.writeNumberField("irradiance_set", rule.irradianceSet());
            out.writeNumberField("temperature_set", rule.temperatureSet());
            for (int k = 0; k < SHIFTS.size(); k++) {
                out.writeNumberField(SHIFTS.get(k), rule.shifts()[k]);
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
