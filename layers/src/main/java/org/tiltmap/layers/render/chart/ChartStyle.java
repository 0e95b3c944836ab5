package org.tiltmap.layers.render.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Stroke;
import java.awt.image.BufferedImage;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.tiltmap.layers.render.map.Preview;

/**
 * The look that all charts share. Lines differ in dash as well as colour, so that they can be distinguished in
 * greyscale.
 */
final class ChartStyle {
    static final Color INK = new Color(0x222b33);
    static final Color GRID = new Color(0xe1e5e9);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    static final Font SMALL = TEXT.deriveFont(11f);
    static final Stroke HAIRLINE = new BasicStroke(1);
    static final int WIDTH = 480;
    static final int HEIGHT = 330;

    /** Pixels per point, for print and sharp screens. */
    private static final int SCALE = 2;

    /** Okabe and Ito's colours. */
    private static final int[] COLOURS = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x000000, 0x999999
    };

    private static final float[][] DASHES = {{1, 0}, {7, 4}, {2, 3}, {9, 3, 2, 3}};

    private ChartStyle() {}

    static Color colour(int series) {
        return new Color(COLOURS[series % COLOURS.length]);
    }

    static Stroke stroke(int series) {
        int dash = series % DASHES.length;
        return dash == 0
                ? new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                : new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dash], 0);
    }

    static ValueAxis axis(String label, boolean logarithmic, boolean fromZero) {
        DecimalFormat plain = new DecimalFormat("#,##0.########", DecimalFormatSymbols.getInstance(Locale.ROOT));
        if (logarithmic) {
            LogAxis axis = styled(new LogAxis(label));
            axis.setSmallestValue(1e-30);
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
            axis.setTickUnit(new NumberTickUnit(1), false, false);
            return axis;
        }
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setNumberFormatOverride(plain);
        return axis;
    }

    static <A extends Axis> A styled(A axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT.deriveFont(12f));
        axis.setLabelPaint(INK);
        axis.setTickLabelPaint(INK);
        axis.setTickLabelInsets(
                axis instanceof ValueAxis ? new RectangleInsets(7, 8, 7, 8) : new RectangleInsets(2, 1, 2, 1));
        return axis;
    }

    static byte[] png(String title, Plot plot, boolean legend, int height) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(6, 2, 2, 18));
        JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 14f), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setTextAntiAlias(true);
        chart.getTitle().setPaint(INK);
        chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setTextAlignment(HorizontalAlignment.LEFT);
        if (legend) {
            chart.getLegend().setItemFont(TEXT.deriveFont(12f));
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
        }
        BufferedImage image = new BufferedImage(SCALE * WIDTH, SCALE * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        try {
            g.scale(SCALE, SCALE);
            chart.draw(g, new Rectangle(WIDTH, height));
            return Preview.encodePng(image);
        } finally {
            g.dispose();
        }
    }
}
