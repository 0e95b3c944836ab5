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
public record PaperComparison(Paper paper, List<ComparedFigure> findings) {
    public static final List<String> HEADINGS =
            List.of("Item", "Unit", "Published", "Computed", "Tolerance", "Agrees", "Note");

    public static PaperComparison of(Paper paper) {
        return new PaperComparison(paper, paper.findings());
    }

    public String summary() {
        return paper.citation() + ". "
                + findings.stream().filter(ComparedFigure::agrees).count() + " of " + findings.size()
                + " figures agree.";
    }

    /** A row for each figure, under {@link #HEADINGS}. Its note is the number of one of the {@link #notes}. */
    public List<List<String>> rows() {
        List<String> reasons = reasons();
        return findings.stream()
                .map(each -> List.of(
                        each.item(),
                        each.unit(),
                        Text.number(each.published()),
                        Text.format(
                                Math.abs(each.computed()) < 1
                                        ? "%.3f"
                                        : Math.abs(each.computed()) < 1000 ? "%.2f" : "%.1f",
                                each.computed()),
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

    public static String json(List<PaperComparison> outcomes) {
        return PrettyJson.text(out -> {
            out.writeStartArray();
            for (PaperComparison outcome : outcomes) {
                for (ComparedFigure finding : outcome.findings) {
                    outcome.write(out, finding);
                }
            }
            out.writeEndArray();
        });
    }

    public static String html(List<PaperComparison> outcomes) {
        Page page = new Page("The papers, compared", "Published figures beside those that Tiltmap computes");
        for (PaperComparison outcome : outcomes) {
            HtmlTable table = new HtmlTable(HEADINGS);
            outcome.rows()
                    .forEach(row -> table.row(row.stream().map(HtmlTable::words).toList()));
            List<Paper.Plot> plots = Preview.canDrawText() ? outcome.paper.plots() : List.of();
            page.section(
                    outcome.paper.id(),
                    Html.paragraph(outcome.summary()),
                    table.plain(),
                    Html.join(outcome.notes().stream().map(Html::note).toList()),
                    Html.columns(plots.stream()
                            .map(plot -> Html.figure(plot.chart().png(), plot.caption()))
                            .toList()));
        }
        return page.html();
    }

    private List<String> reasons() {
        return findings.stream()
                .map(ComparedFigure::reason)
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
    }

    private void write(JsonGenerator out, ComparedFigure finding) throws IOException {
        out.writeStartObject();
        out.writeStringField("paper", paper.id());
        out.writeStringField("item", finding.item());
        out.writeStringField("unit", finding.unit());
        out.writeNumberField("published", finding.published());
        out.writeNumberField("computed", finding.computed());
        out.writeNumberField("tolerance", finding.tolerance());
        out.writeBooleanField("agrees", finding.agrees());
        out.writeStringField("reason", finding.reason());
        out.writeEndObject();
    }
}
