package org.tiltmap.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.transform.Transform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tiltmap.desktop.controls.Folders;
import org.tiltmap.desktop.explore.OpenRun;
import org.tiltmap.desktop.map.ImageTransfer;
import org.tiltmap.layers.spi.Viewer;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;

/** Starts JavaFX and the window, and waits for it to close. */
final class Launch {
    private static final int TIMEOUT_S = 30;

    /** Layout may start more work, so the window counts as drawn only after this many idle frames. */
    private static final int IDLE_FRAMES = 4;

    private Launch() {}

    /** @param run the run, which is being opened in the background; null for the start page */
    static void show(@Nullable Future<OpenRun> run, @Nullable Path screenshot) throws Viewer.Unavailable {
        startToolkit();
        Future<MainWindow> window =
                onWindowThread(() -> new MainWindow(new Stage(), Folders.ofUser(), screenshot == null));
        try {
            OpenRun opened = run == null ? null : Workers.result(run);
            CompletableFuture<Optional<Image>> end = new CompletableFuture<>();
            Runnable opening = () -> open(Workers.result(window), opened, screenshot != null, end);
            Workers.result(onWindowThread(Executors.callable(opening)));
            Optional<Image> picture = Workers.result(end);
            if (screenshot != null && picture.isPresent()) {
                save(picture.get(), screenshot);
            }
        } finally {
            Platform.exit();
        }
    }

    private static void open(
            MainWindow window, @Nullable OpenRun run, boolean takeScreenshot, CompletableFuture<Optional<Image>> end) {
        Stage stage = window.stage;
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            if (takeScreenshot) {
                end.completeExceptionally(error);
            } else {
                Platform.runLater(() -> window.showError(error));
            }
        });
        if (run == null) {
            window.showStart();
        } else {
            window.showMapFirst(run);
        }
        stage.setOnHidden(event -> end.complete(Optional.empty()));
        stage.show();
        if (takeScreenshot) {
            new AnimationTimer() {
                private int idle;

                @Override
                public void handle(long now) {
                    idle = window.isIdle() ? idle + 1 : 0;
                    if (idle == IDLE_FRAMES) {
                        stop();
                        end.complete(Optional.of(snapshot(stage)));
                    }
                }
            }.start();
        }
    }

    /** The command line has already refused a file that may not be replaced. */
    private static void save(Image picture, Path file) {
        try (OutputFolder output = OutputFolder.beside(new OutputTarget(file, true), List.of())) {
            output.write(String.valueOf(file.getFileName()), ImageTransfer.png(picture));
            output.commit();
        }
    }

    /** At the screen's own density. */
    private static Image snapshot(Stage stage) {
        SnapshotParameters dense = new SnapshotParameters();
        double scale = stage.getRenderScaleX();
        dense.setTransform(Transform.scale(scale, scale));
        dense.setViewport(new Rectangle2D(
                0, 0, stage.getScene().getWidth() * scale, stage.getScene().getHeight() * scale));
        return stage.getScene().getRoot().snapshot(dense, null);
    }

    /** On another thread, since a display that does not answer would block this one forever. */
    private static void startToolkit() throws Viewer.Unavailable {
        Future<Boolean> started = Workers.inBackground(() -> {
            CountDownLatch running = new CountDownLatch(1);
            Platform.startup(running::countDown);
            running.await();
            return true;
        });
        String display = System.getenv("DISPLAY");
        String noAnswer =
                display == null ? "The display does not answer." : "The display " + display + " does not answer.";
        try {
            started.get(TIMEOUT_S, TimeUnit.SECONDS);
            Platform.setImplicitExit(false);
        } catch (TimeoutException e) {
            throw new Viewer.Unavailable(noAnswer, e);
        } catch (ExecutionException e) {
            String needs =
                    DesktopViewer.usesX11() ? "GTK 3 and libXtst (on Debian, libgtk-3-0 and libxtst6)" : "a desktop";
            String cannotStart = "JavaFX cannot start. It needs " + needs + ", and its own libraries for this system.";
            throw new Viewer.Unavailable(String.valueOf(e.getCause()).contains("DISPLAY") ? noAnswer : cannotStart, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Viewer.Unavailable("It was interrupted.", e);
        }
    }

    private static <T> Future<T> onWindowThread(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task;
    }
}
