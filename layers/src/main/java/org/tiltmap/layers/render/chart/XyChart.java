package org.tiltmap.layers.render.chart;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Lines and scattered points on two axes. NaN leaves a gap. Drawing needs a font, which {@code Preview.canDrawText}
 * checks for.
 */
public final class XyChart {
    private record Series(String name, double[] x, double[] y, boolean joined) {}

    private record Label(String text, double x, double y) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Label> levels = new ArrayList<>();
    private List<String> xNames = List.of();

    private boolean logY;
    private boolean fromZero;

    public XyChart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public XyChart line(String name, double[] x, double[] y) {
        series.add(new Series(name, x.clone(), y.clone(), true));
        return this;
    }

    public XyChart points(String name, double[] x, double[] y) {
        series.add(new Series(name, x.clone(), y.clone(), false));
        return this;
    }

    /** Text beside a point. */
    public XyChart label(String text, double x, double y) {
        labels.add(new Label(text, x, y));
        return this;
    }

    /** A labelled horizontal line, which is always in view. */
    public XyChart horizontalLine(String text, double y) {
        levels.add(new Label(text, Double.NaN, y));
        return this;
    }

    /** Names for x = 0, 1 and so on, such as months. */
    public XyChart xNames(List<String> names) {
        xNames = List.copyOf(names);
        return this;
    }

    /** Points at or below zero are left out. */
    public XyChart logY() {
        logY = true;
        return this;
    }

    public XyChart yFromZero() {
        fromZero = true;
        return this;
    }

    public byte[] png() {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        for (int i = 0; i < series.size(); i++) {
            Series each = series.get(i);
            data.addSeries(
                    new SeriesName(i, each.name()),
                    new double[][] {drawable(each.x(), false), drawable(each.y(), logY)});
            renderer.setSeriesPaint(i, ChartStyle.colour(i));
            renderer.setSeriesStroke(i, ChartStyle.stroke(i));
            renderer.setSeriesLinesVisible(i, each.joined());
            renderer.setSeriesShapesVisible(i, !each.joined());
            renderer.setSeriesShape(i, i % 2 == 0 ? new Ellipse2D.Double(-3, -3, 6, 6) : new Rectangle(-3, -3, 6, 6));
        }
        XYPlot plot = new XYPlot(data, xAxis(), ChartStyle.axis(yLabel, logY, fromZero), renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(ChartStyle.GRID);
        plot.setRangeGridlineStroke(ChartStyle.HAIRLINE);
        levels.forEach(level -> mark(level, plot));
        labels.forEach(label -> write(label, plot));
        return ChartStyle.png(title, plot, series.size() > 1, ChartStyle.HEIGHT);
    }

    private ValueAxis xAxis() {
        if (xNames.isEmpty()) {
            return ChartStyle.axis(xLabel, false, false);
        }
        SymbolAxis axis = ChartStyle.styled(new SymbolAxis(xLabel, xNames.toArray(String[]::new)));
        axis.setGridBandsVisible(false);
        axis.setTickLabelFont(ChartStyle.SMALL);
        return axis;
    }

    private void mark(Label level, XYPlot plot) {
        ValueMarker marker = new ValueMarker(level.y(), ChartStyle.INK, ChartStyle.HAIRLINE);
        marker.setLabel(level.text());
        marker.setLabelFont(ChartStyle.SMALL);
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
        marker.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
        plot.addRangeMarker(marker);
        ValueAxis axis = plot.getRangeAxis();
        double room = logY
                ? level.y() / 2
                : 0.1 * Math.max(axis.getRange().getLength(), Math.abs(level.y() - axis.getLowerBound()));
        axis.setRange(
                Math.min(axis.getLowerBound(), level.y() - room), Math.max(axis.getUpperBound(), level.y() + room));
    }

    /** A label runs toward the middle, so that the edge does not cut it. */
    private void write(Label label, XYPlot plot) {
        boolean left = label.x() < plot.getDomainAxis().getRange().getCentralValue();
        XYTextAnnotation annotation = new XYTextAnnotation("  " + label.text() + "  ", label.x(), label.y());
        annotation.setFont(ChartStyle.SMALL);
        annotation.setPaint(ChartStyle.INK);
        annotation.setTextAnchor(left ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT);
        plot.addAnnotation(annotation);
    }

    private static double[] drawable(double[] values, boolean logarithmic) {
        return Arrays.stream(values)
                .map(value -> Double.isInfinite(value) || (logarithmic && value <= 0) ? Double.NaN : value)
                .toArray();
    }
}
