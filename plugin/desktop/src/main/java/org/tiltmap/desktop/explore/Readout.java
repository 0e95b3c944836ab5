package org.tiltmap.desktop.explore;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Place;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.map.Geography;
import org.tiltmap.desktop.model.whatif.PricedLayer;

/** The line under the map: what lies under the pointer, and what the window last did. */
final class Readout extends HBox {
    private final Label position = Controls.named("pointer-position", Controls.line(""));
    private final Label value = Controls.named("pointer-value", Controls.line("", "strong"));
    private final Label status = Controls.named("status", Controls.line("", "soft"));
    private final BackgroundQueue queue;

    Readout(BackgroundQueue queue) {
        this.queue = queue;
        getStyleClass().add("bar-status");
        position.setMinWidth(USE_PREF_SIZE);
        value.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(position, value, Controls.gap(), status);
    }

    void setStatus(String text) {
        status.setText(text);
    }

    /** The value is that of the exact cell, however coarsely the map is drawn. */
    void point(@Nullable Point2D cell, PricedLayer pricedLayer, @Nullable Geography geography) {
        if (cell == null) {
            queue.cancel();
            position.setText("");
            value.setText("");
            return;
        }
        Supplier<List<String>> read = () -> {
            float figure = pricedLayer.values().at((int) Math.floor(cell.getX()), (int) Math.floor(cell.getY()));
            String where = geography == null ? "" : where(cell, geography);
            return List.of(where, Labels.value(pricedLayer.layer(), figure, pricedLayer.scenario()));
        };
        queue.submit(read, words -> {
            position.setText(words.get(0));
            value.setText(words.get(1));
        });
    }

    private static String where(Point2D cell, Geography geography) {
        Optional<Place> place = geography.grid().place(cell.getX(), cell.getY());
        int region = geography.regionAt(cell);
        String name = region < 0 ? "" : "   " + geography.areas().get(region).name();
        return place.map(Labels::position).orElse("") + name;
    }
}
