package org.tiltmap.desktop.map;

import java.math.BigDecimal;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.Ramp;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.report.Amounts;

/** What the map shows, in which unit and at which prices, and what its colours mean. */
final class Legend extends VBox {
    private static final int BAR = 210;
    private static final int BAR_HEIGHT = 12;
    private static final double LETTER = 7;

    Legend() {
        super(3);
        setId("legend");
        getStyleClass().add("on-map");
        setPrefWidth(BAR + 22);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMouseTransparent(true);
        setVisible(false);
    }

    void show(LayerStyle style) {
        ColourScale scale = style.scale();
        Layer layer = scale.layer();
        setVisible(true);
        LayerStyle.ColourKey key = style.key();
        getChildren()
                .setAll(Controls.named(
                        "legend-title", Controls.text(key == null ? Labels.title(layer) : key.title(), "strong")));
        if (key != null) {
            key.colours().forEach(this::addClass);
            return;
        }
        if (scale.discrete()) {
            for (ColourScale.Stop stop : scale.stops()) {
                String name = Text.capitalised(
                        Labels.value(layer, stop.value(), style.pricedLayer().scenario()));
                addClass(name, stop.rgb());
            }
        } else {
            String unit = Labels.unit(layer, style.pricedLayer().scenario());
            boolean mean = layer.formula() instanceof Formula.OfHorizon;
            getChildren().addAll(Controls.text(unit + (mean ? ", mean of all directions" : ""), "note"), ramp(scale));
        }
        if (layer.isBlankWhereUnprofitable()) {
            getChildren().add(Controls.text("Blank where there is none.", "note"));
        }
        if (layer.equals(Catalogue.SCORE)) {
            getChildren().add(Controls.text("Blank where the land is not suitable.", "note"));
        }
        if (!style.caption().isEmpty()) {
            getChildren().add(Controls.named("legend-caption", Controls.text(style.caption(), "note")));
        }
    }

    private void addClass(String name, int rgb) {
        Rectangle swatch = new Rectangle(16, 12, Controls.colour(rgb));
        // A white class would not show without an edge.
        swatch.setStyle("-fx-stroke: #8fa0af; -fx-stroke-type: inside;");
        getChildren().add(Controls.row(7, swatch, Controls.line(name)));
    }

    private static Node ramp(ColourScale scale) {
        WritableImage colours = new WritableImage(BAR, BAR_HEIGHT);
        double span = scale.high() - scale.low();
        for (int x = 0; x < BAR; x++) {
            for (int y = 0; y < BAR_HEIGHT; y++) {
                colours.getPixelWriter().setArgb(x, y, 0xff000000 | scale.rgb(scale.low() + span * (x + 0.5) / BAR));
            }
        }
        Pane pane = new Pane(new ImageView(colours));
        pane.setMinHeight(30);
        double free = -8;
        double end = BAR + 9;
        // The ramp leaves out the extremes, so its ends must not look like the minimum and the maximum.
        if (scale.layer().ramp() != Ramp.COMPASS && !scale.layer().isZeroToOne()) {
            int decimals = Math.max(0, Amounts.decimals(span) - 1);
            String low = (scale.low() == 0 ? "" : "\u2264 ") + Labels.number(scale.low(), decimals);
            String high = "\u2265 " + Labels.number(scale.high(), decimals);
            pane.getChildren()
                    .addAll(
                            Controls.named("legend-low", label(low, 0, BAR, Pos.CENTER_LEFT)),
                            Controls.named("legend-high", label(high, 0, BAR, Pos.CENTER_RIGHT)));
            free = LETTER * low.length() + 4;
            end = BAR - LETTER * high.length() - 4;
        }
        for (BigDecimal tick : scale.ticks()) {
            String number = Labels.number(tick.doubleValue(), Math.max(0, tick.scale()));
            double x = BAR * (tick.doubleValue() - scale.low()) / span;
            double half = LETTER * number.length() / 2;
            if (x - half >= free && x + half <= end) {
                Rectangle mark = new Rectangle(Math.min(BAR - 1, Math.floor(x)), BAR_HEIGHT, 1, 3);
                pane.getChildren().addAll(label(number, x - half - 4, 2 * half + 8, Pos.CENTER), mark);
                free = x + half + 8;
            }
        }
        return pane;
    }

    private static Label label(String text, double left, double width, Pos alignment) {
        Label label = Controls.line(text, "note");
        label.setAlignment(alignment);
        label.setPrefWidth(width);
        label.relocate(left, 15);
        return label;
    }
}
