package org.tiltmap.desktop.place;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.layers.render.map.ColourScale;

/** A small chart that fills the width it is given. */
final class Plot extends Region {
    private static final Color SOFT = Color.web("#56626d");
    private static final Color RULE = Color.web("#e3e8ec");
    private static final double RIGHT = 10;
    private static final double TOP = 8;
    private static final double BOTTOM = 20;

    record Tick(double at, String label) {}

    record Axis(double low, double high, List<Tick> ticks) {
        /** An axis with rounded limits that covers the values and zero. */
        static Axis covering(DoubleStream values, String suffix) {
            double[] known = DoubleStream.concat(values.filter(Double::isFinite), DoubleStream.of(0))
                    .sorted()
                    .toArray();
            BigDecimal round = ColourScale.roundBelow(Math.max(1, known[known.length - 1] - known[0]) / 2.5);
            double step = round.doubleValue();
            int first = (int) Math.floor(known[0] / step);
            int last = Math.max(first + 1, (int) Math.ceil(known[known.length - 1] / step));
            int decimals = Math.max(0, round.scale());
            IntFunction<Tick> tick = i -> new Tick(i * step, Labels.number(i * step, decimals) + suffix);
            return new Axis(first * step, last * step, ticks(first, last, tick));
        }

        static Axis every(int step, int last, String suffix) {
            return new Axis(0, last, ticks(0, last / step, i -> new Tick(i * step, i * step + suffix)));
        }

        /** One letter at each step from zero. */
        static Axis lettered(double low, double high, int step, String letters) {
            return new Axis(
                    low, high, ticks(0, letters.length() - 1, i -> new Tick(i * step, letters.substring(i, i + 1))));
        }

        private static List<Tick> ticks(int first, int last, IntFunction<Tick> tick) {
            return IntStream.rangeClosed(first, last).mapToObj(tick).toList();
        }

        double share(double value) {
            return (value - low) / (high - low);
        }
    }

    private final Canvas canvas = new Canvas();
    private final Axis xAxis;
    private final Axis yAxis;
    private final double left;
    private final List<Consumer<GraphicsContext>> marks = new ArrayList<>();

    Plot(Axis xAxis, Axis yAxis, double height) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        int longest = yAxis.ticks().stream()
                .mapToInt(tick -> tick.label().length())
                .max()
                .orElse(0);
        this.left = Math.max(46, 6 * longest + 6);
        setMinSize(0, height);
        setPrefSize(200, height);
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    /** A NaN breaks the line. */
    void line(double[] xs, double[] ys, Color colour, double width) {
        marks.add(g -> {
            g.setStroke(colour);
            g.setLineWidth(width);
            g.beginPath();
            for (int i = 0; i < xs.length; i++) {
                if (!Double.isNaN(ys[i]) && (i == 0 || Double.isNaN(ys[i - 1]))) {
                    g.moveTo(x(xs[i]), y(ys[i]));
                } else if (!Double.isNaN(ys[i])) {
                    g.lineTo(x(xs[i]), y(ys[i]));
                }
            }
            g.stroke();
        });
    }

    /** Fills from a line down to zero. */
    void area(double[] xs, double[] ys, Color colour) {
        marks.add(g -> {
            g.setFill(colour);
            g.beginPath();
            g.moveTo(x(xs[0]), y(0));
            for (int i = 0; i < xs.length; i++) {
                g.lineTo(x(xs[i]), y(ys[i]));
            }
            g.lineTo(x(xs[xs.length - 1]), y(0));
            g.fill();
        });
    }

    void bar(double from, double to, double value, Color colour) {
        area(new double[] {from, to}, new double[] {value, value}, colour);
    }

    void dot(double atX, double atY, double radius, Color colour) {
        marks.add(g -> {
            if (!Double.isNaN(atY)) {
                g.setFill(colour);
                g.fillOval(x(atX) - radius, y(atY) - radius, 2 * radius, 2 * radius);
            }
        });
    }

    /** A text label beside a vertical line. */
    void note(double atX, double atY, String text, Color colour) {
        marks.add(g -> {
            boolean right = xAxis.share(atX) < 0.55;
            g.setFill(colour);
            g.setTextAlign(right ? TextAlignment.LEFT : TextAlignment.RIGHT);
            g.fillText(text, x(atX) + (right ? 6 : -6), y(atY));
        });
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() == getWidth()) {
            return;
        }
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.clearRect(0, 0, getWidth(), getHeight());
        g.setFont(Font.font(10.5));
        g.setTextBaseline(VPos.CENTER);
        g.setTextAlign(TextAlignment.RIGHT);
        for (Tick tick : yAxis.ticks()) {
            g.setFill(tick.at() == 0 ? SOFT : RULE);
            g.fillRect(left, Math.rint(y(tick.at())), getWidth() - left - RIGHT, 1);
            g.setFill(SOFT);
            g.fillText(tick.label(), left - 6, y(tick.at()), left - 6);
        }
        g.setTextAlign(TextAlignment.CENTER);
        xAxis.ticks().forEach(tick -> g.fillText(tick.label(), x(tick.at()), getHeight() - BOTTOM / 2 + 1));
        marks.forEach(mark -> mark.accept(g));
    }

    private double x(double value) {
        return left + xAxis.share(value) * (getWidth() - left - RIGHT);
    }

    private double y(double value) {
        return TOP + (1 - yAxis.share(value)) * (getHeight() - TOP - BOTTOM);
    }
}
