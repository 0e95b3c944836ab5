package org.tiltmap.layers.input.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tiltmap.core.simulation.regression.FitErrors;
import org.tiltmap.core.simulation.regression.LinearFit;
import org.tiltmap.core.simulation.regression.LinearModel;
import org.tiltmap.core.simulation.regression.RegressionTerm;
import org.tiltmap.core.simulation.regression.SeasonalFit;
import org.tiltmap.core.support.Notices;

/** The JSON files of fitted regressions. */
public final class RegressionJson {
    public static final String FORMAT = "tiltmap-regression";
    public static final String DAILY_FORMAT = "tiltmap-daily-radiation";

    private RegressionJson() {}

    public static String text(LinearModel model, LinearFit fit) {
        return ModelJson.text(FORMAT, out -> {
            out.writeStringField("target", model.target());
            out.writeNumberField("intercept", model.coefficients()[0]);
            ModelJson.write(out, "intercept_standard_error", fit.standardErrors()[0]);
            out.writeArrayFieldStart("terms");
            for (int i = 0; i < model.terms().size(); i++) {
                out.writeStartObject();
                out.writeStringField("term", model.terms().get(i).name());
                out.writeNumberField("coefficient", model.coefficients()[i + 1]);
                ModelJson.write(out, "standard_error", fit.standardErrors()[i + 1]);
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeArrayFieldStart("ranges");
            for (LinearModel.Range range : model.ranges()) {
                out.writeStartObject();
                out.writeStringField("predictor", range.predictor());
                out.writeNumberField("least", range.min());
                out.writeNumberField("most", range.max());
                out.writeNumberField("nearest_zero", range.minAbsolute());
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeNumberField("points", fit.actual().length);
            write(out, fit.errors());
            out.writeObjectFieldStart("leave_one_out");
            write(out, fit.leaveOneOut());
            out.writeEndObject();
        });
    }

    public static String text(SeasonalFit fit, int[] days, double[] radiation) {
        return ModelJson.text(DAILY_FORMAT, out -> {
            out.writeStringField("day_1", fit.fromJuly() ? "1 July" : "1 January");
            out.writeNumberField("points", days.length);
            out.writeObjectFieldStart("gaussian");
            for (int i = 0; i < fit.gaussian().length; i++) {
                out.writeNumberField("a" + (i + 1), fit.gaussian()[i]);
            }
            write(out, fit.gaussianErrors(days, radiation));
            out.writeEndObject();
            out.writeObjectFieldStart("cubics");
            out.writeFieldName("to_day_182");
            out.writeArray(fit.firstCubic(), 0, fit.firstCubic().length);
            out.writeFieldName("from_day_183");
            out.writeArray(fit.secondCubic(), 0, fit.secondCubic().length);
            write(out, fit.cubicErrors(days, radiation));
            out.writeEndObject();
        });
    }

    public static LinearModel read(Path file, Notices notices) {
        return ModelJson.read(file, FORMAT, notices, root -> {
            List<JsonNode> terms = ModelJson.list(root, "terms");
            return new LinearModel(
                    root.path("target").asText(),
                    terms.stream()
                            .map(term -> RegressionTerm.parse(term.path("term").asText()))
                            .toList(),
                    DoubleStream.concat(
                                    DoubleStream.of(ModelJson.number(root, "intercept")),
                                    terms.stream().mapToDouble(term -> ModelJson.number(term, "coefficient")))
                            .toArray(),
                    ModelJson.list(root, "ranges").stream()
                            .map(range -> new LinearModel.Range(
                                    range.path("predictor").asText(),
                                    ModelJson.number(range, "least"),
                                    ModelJson.number(range, "most"),
                                    ModelJson.number(range, "nearest_zero")))
                            .toList());
        });
    }

    private static void write(JsonGenerator out, FitErrors errors) throws IOException {
        ModelJson.write(out, "r2", errors.r2());
        ModelJson.write(out, "rmse", errors.rmse());
        ModelJson.write(out, "mape_percent", errors.mapePercent());
    }
}
