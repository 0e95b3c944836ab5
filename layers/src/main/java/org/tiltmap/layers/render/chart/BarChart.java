package org.tiltmap.layers.render.chart;

import java.util.List;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** Bars side by side for each category. Drawing needs a font, which {@code Preview.canDrawText} checks for. */
public final class BarChart {
    private final String title;
    private final String valueLabel;
    private final List<String> categories;
    private final DefaultCategoryDataset data = new DefaultCategoryDataset();
    private boolean horizontal;
    private double base;

    public BarChart(String title, String valueLabel, List<String> categories) {
        this.title = title;
        this.valueLabel = valueLabel;
        this.categories = List.copyOf(categories);
    }

    /** One value for each category; NaN has no bar. */
    public BarChart bars(String name, double... values) {
        SeriesName series = new SeriesName(data.getRowCount(), name);
        for (int i = 0; i < categories.size(); i++) {
            Double value = Double.isFinite(values[i]) ? Double.valueOf(values[i]) : null;
            data.addValue(value, series, new SeriesName(i, categories.get(i)));
        }
        return this;
    }

    /** Draws horizontal bars, which suit long names. */
    public BarChart horizontal() {
        horizontal = true;
        return this;
    }

    /** The value from which the bars start, if not zero. */
    public BarChart from(double value) {
        base = value;
        return this;
    }

    public byte[] png() {
        BarRenderer renderer = new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0);
        renderer.setMaximumBarWidth(0.15);
        renderer.setBase(base);
        for (int i = 0; i < data.getRowCount(); i++) {
            renderer.setSeriesPaint(i, ChartStyle.colour(i));
        }
        CategoryAxis names = ChartStyle.styled(new CategoryAxis());
        names.setLowerMargin(0.01);
        names.setUpperMargin(0.01);
        names.setCategoryMargin(0.25);
        names.setMaximumCategoryLabelLines(2);
        names.setMaximumCategoryLabelWidthRatio(horizontal ? 0.45f : 1.3f);
        CategoryPlot plot = new CategoryPlot(data, names, ChartStyle.axis(valueLabel, false, false), renderer);
        plot.setOrientation(horizontal ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
        plot.setRangeGridlinePaint(ChartStyle.GRID);
        plot.setRangeGridlineStroke(ChartStyle.HAIRLINE);
        plot.addRangeMarker(new ValueMarker(base, ChartStyle.INK, ChartStyle.HAIRLINE));
        int height = horizontal ? Math.max(ChartStyle.HEIGHT, 110 + 24 * categories.size()) : ChartStyle.HEIGHT;
        return ChartStyle.png(title, plot, data.getRowCount() > 1, height);
    }
}
