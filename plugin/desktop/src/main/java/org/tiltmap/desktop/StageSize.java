package org.tiltmap.desktop;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Sets the window's initial and minimum size. */
final class StageSize {
    private static final long SETTLING_NANOS = 3_000_000_000L;
    private static final int MAX_TRIES = 3;

    private final Stage stage;
    private final Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    private long shownNanos;
    private int tries;

    StageSize(Stage stage) {
        this.stage = stage;
    }

    /** Call this before the stage is shown. */
    void fit() {
        stage.setMinWidth(Math.min(880, screen.getWidth()));
        stage.setMinHeight(Math.min(520, screen.getHeight()));
        open();
        // On GTK, JavaFX may drop the size of its first window when the window manager reports the frame.
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            shownNanos = System.nanoTime();
            restoreSize();
            stage.widthProperty().addListener((property, was, now) -> restoreSize());
        });
    }

    private void restoreSize() {
        if (stage.getWidth() <= stage.getMinWidth()
                && System.nanoTime() - shownNanos < SETTLING_NANOS
                && tries < MAX_TRIES) {
            tries++;
            Platform.runLater(this::open);
        }
    }

    private void open() {
        stage.setWidth(Math.min(1440, screen.getWidth()));
        stage.setHeight(Math.min(900, screen.getHeight() - 40));
    }
}
