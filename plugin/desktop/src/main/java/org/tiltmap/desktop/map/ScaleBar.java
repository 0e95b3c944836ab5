package org.tiltmap.desktop.map;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.render.map.Preview;

/** The scale bar and the north arrow, both true for the middle of the view. */
final class ScaleBar extends HBox {
    private static final int LONGEST = 110;

    private final Rectangle bar = new Rectangle(0, 3);
    private final Label distance = Controls.named("scale", Controls.line("", "note"));
    private final SVGPath north = new SVGPath();

    ScaleBar() {
        super(7);
        north.setContent("M5 0 L10 14 L5 10.5 L0 14 Z");
        getChildren().addAll(north, Controls.line("N", "note"), bar, distance);
        getStyleClass().add("on-map");
        setStyle("-fx-padding: 4 9;");
        setAlignment(Pos.CENTER_LEFT);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMouseTransparent(true);
        setVisible(false);
    }

    void show(Viewport view, @Nullable Grid grid) {
        CellFrame frame =
                grid == null ? null : grid.frame(view.column(), view.row()).orElse(null);
        setVisible(frame != null);
        if (frame != null) {
            double metresPerPixel = Math.hypot(frame.columnEastM(), frame.columnNorthM()) / view.zoom();
            double metres = ColourScale.roundBelow(LONGEST * metresPerPixel).doubleValue();
            bar.setWidth(Math.rint(metres / metresPerPixel));
            distance.setText(Preview.distanceLabel(metres));
            north.setRotate(
                    Math.rint(Math.toDegrees(Math.atan2(frame.columns(0, 1), -frame.rows(0, 1) * view.aspect()))));
        }
    }
}
