package org.tiltmap.layers.study.papers;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.scenario.PrettyJson;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.HtmlTable;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.Preview;

/** A paper's compared figures, ready to be shown. */
public record PaperComparison(Paper paper, List<ComparedFigure> figures) {
    public static final List<String> HEADINGS =
            List.of("Item", "Tests", "Unit", "Published", "Computed", "Tolerance", "Agrees", "Note");

    public static PaperComparison of(Paper paper) {
        return new PaperComparison(paper, paper.figures());
    }

    public String summary() {
        long differing = figures.stream().filter(each -> !each.agrees()).count();
        long explained = figures.stream().filter(ComparedFigure::explained).count();
        return paper.citation() + ". " + paper.setup()
                + agreements(ComparedFigure.Role.MODEL, "test a model")
                + agreements(ComparedFigure.Role.ECHO, "only echo an input or a formula")
                + agreements(ComparedFigure.Role.OPTIMISER, "test an optimiser")
                + (differing == 0
                        ? ""
                        : " Differences: " + explained + " with a possible cause, " + (differing - explained)
                                + " unexplained.");
    }

    private String agreements(ComparedFigure.Role role, String what) {
        List<ComparedFigure> own =
                figures.stream().filter(each -> each.role() == role).toList();
        return own.isEmpty()
                ? ""
                : " Of " + own.size() + " figures that " + what + ", "
                        + own.stream().filter(ComparedFigure::agrees).count() + " agree.";
    }

    /** A row for each figure, under {@link #HEADINGS}. Its note is the number of one of the {@link #notes}. */
    public List<List<String>> rows() {
        List<String> reasons = reasons();
        return figures.stream()
                .map(each -> List.of(
                        each.item(),
                        Text.word(each.role()),
                        each.unit(),
                        each.published().toPlainString(),
                        ComparedFigure.rounded(each.computed()),
                        Text.number(new BigDecimal(each.tolerance(), new MathContext(3)).doubleValue()),
                        each.agrees() ? "yes" : "no",
                        each.reason().isEmpty() ? "" : String.valueOf(reasons.indexOf(each.reason()) + 1)))
                .toList();
    }

    public List<String> notes() {
        List<String> reasons = reasons();
        return IntStream.range(0, reasons.size())
                .mapToObj(i -> (i + 1) + ". " + reasons.get(i))
                .toList();
    }

    public static String json(List<PaperComparison> comparisons) {
        return PrettyJson.text(out -> {
            out.writeStartArray();
            for (PaperComparison comparison : comparisons) {
                for (ComparedFigure figure : comparison.figures) {
                    comparison.write(out, figure);
                }
            }
            out.writeEndArray();
        });
    }

    public static String html(List<PaperComparison> comparisons) {
        Page page = new Page("The papers, compared", "Published figures beside those that Tiltmap computes");
        for (PaperComparison comparison : comparisons) {
            HtmlTable table = new HtmlTable(HEADINGS);
            comparison
                    .rows()
                    .forEach(row -> table.row(row.stream().map(HtmlTable::words).toList()));
            List<Paper.Plot> plots = Preview.canDrawText() ? comparison.paper.plots() : List.of();
            page.section(
                    comparison.paper.id(),
                    Html.paragraph(comparison.summary()),
                    table.plain(),
                    Html.join(comparison.notes().stream().map(Html::note).toList()),
                    Html.columns(plots.stream()
                            .map(plot -> Html.figure(plot.chart().png(), plot.caption()))
                            .toList()));
        }
        return page.html();
    }

    private List<String> reasons() {
        return figures.stream()
                .map(ComparedFigure::reason)
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
    }

    private void write(JsonGenerator out, ComparedFigure figure) throws IOException {
        out.writeStartObject();
        out.writeStringField("paper", paper.id());
        out.writeStringField("item", figure.item());
        out.writeStringField("unit", figure.unit());
        out.writeStringField("tests", Text.word(figure.role()));
        out.writeNumberField("published", figure.published().doubleValue());
        out.writeNumberField("computed", figure.computed());
        out.writeNumberField("tolerance", figure.tolerance());
        out.writeBooleanField("agrees", figure.agrees());
        out.writeBooleanField("explained", figure.explained());
        out.writeStringField("reason", figure.reason());
        out.writeEndObject();
    }
}
