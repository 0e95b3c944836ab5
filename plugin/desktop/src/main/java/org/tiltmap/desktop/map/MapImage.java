package org.tiltmap.desktop.map;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Transform;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.support.Workers;

/** The displayed map, with its legend and scale bar, redrawn at twice the size for a PNG. */
public record MapImage(
        Window extent,
        Viewport view,
        Overlay overlay,
        @Nullable ReliefTiles relief,
        @Nullable Grid grid,
        List<String> stylesheets) {
    private static final double SCALE = 2;

    /** Do not call this on the window's thread, since it waits for that thread. */
    public byte[] png(LayerStyle style) {
        BufferedImage image = ImageTransfer.canvas(view, SCALE, null);
        CellPainter cells = new CellPainter(extent);
        List<ReliefTiles.Tile> unshaded = cells.paint(image, view, style, relief);
        if (relief != null) {
            unshaded.forEach(relief::load);
            cells.paint(image, view, style, relief);
        }
        new OverlayPainter().paint(image, view, overlay);
        FutureTask<Image> snapshot = new FutureTask<>(() -> withLegend(image, style));
        Platform.runLater(snapshot);
        return ImageTransfer.png(Workers.result(snapshot));
    }

    private Image withLegend(BufferedImage image, LayerStyle style) {
        ImageView picture = new ImageView();
        ImageTransfer.show(image, picture);
        picture.setFitWidth(view.width());
        picture.setFitHeight(view.height());
        Legend legend = new Legend();
        legend.show(style);
        ScaleBar scale = new ScaleBar();
        scale.show(view, grid);
        // Beside the map, where they hide none of it.
        VBox key = new VBox(12, legend, scale);
        key.setPadding(new Insets(14));
        HBox page = new HBox(picture, key);
        new Scene(page).getStylesheets().addAll(stylesheets);
        SnapshotParameters doubled = new SnapshotParameters();
        doubled.setTransform(Transform.scale(SCALE, SCALE));
        return page.snapshot(doubled, null);
    }
}
