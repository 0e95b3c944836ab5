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

/** The map as it is on show, with its legend and scale bar, drawn afresh at twice the size for a PNG. */
public final class MapImage {
    private static final double SCALE = 2;

    private final Window extent;
    private final Viewport view;
    private final Overlay marks;
    private final @Nullable ReliefTiles relief;
    private final @Nullable Grid grid;
    private final List<String> stylesheets;

    MapImage(
            Window extent,
            Viewport view,
            Overlay marks,
            @Nullable ReliefTiles relief,
            @Nullable Grid grid,
            List<String> stylesheets) {
        this.extent = extent;
        this.view = view;
        this.marks = marks;
        this.relief = relief;
        this.grid = grid;
        this.stylesheets = List.copyOf(stylesheets);
    }

    /** Not on the window's thread, which it waits for. */
    public byte[] png(LayerStyle theme) {
        BufferedImage image = ImageTransfer.canvas(view, SCALE, null);
        CellPainter cells = new CellPainter(extent);
        List<ReliefTiles.Tile> unlit = cells.paint(image, view, theme, relief);
        if (relief != null) {
            unlit.forEach(relief::load);
            cells.paint(image, view, theme, relief);
        }
        new OverlayPainter().paint(image, view, marks);
        FutureTask<Image> snapshot = new FutureTask<>(() -> dressed(image, theme));
        Platform.runLater(snapshot);
        return ImageTransfer.png(Workers.result(snapshot));
    }

    private Image dressed(BufferedImage image, LayerStyle theme) {
        ImageView picture = new ImageView();
        ImageTransfer.show(image, picture);
        picture.setFitWidth(view.width());
        picture.setFitHeight(view.height());
        Legend legend = new Legend();
        legend.show(theme);
        ScaleBar scale = new ScaleBar();
        scale.show(view, grid);
        // Beside the map, where they hide none of it.
        VBox key = new VBox(12, legend, scale);
        key.setPadding(new Insets(14));
        HBox sheet = new HBox(picture, key);
        new Scene(sheet).getStylesheets().addAll(stylesheets);
        SnapshotParameters doubled = new SnapshotParameters();
        doubled.setTransform(Transform.scale(SCALE, SCALE));
        return sheet.snapshot(doubled, null);
    }
}
