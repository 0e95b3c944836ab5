package org.tiltmap.desktop.controls;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.layers.support.Progress;

/** Runs a long task behind a dialog with a progress bar and a Cancel button. */
public final class ProgressTask {
    private static final long REDRAW_NANOS = 100_000_000L;

    /** @param stages gives a listener for each stage, by its name; the listeners stop the work on Cancel */
    public record Monitor(Function<String, Progress> stages, Notices notices) {}

    private final Dialogs dialogs;
    private final BackgroundQueue queue;
    private Consumer<Throwable> failed = error -> {};
    private boolean busy;

    public ProgressTask(Dialogs dialogs, BackgroundWork background) {
        this.dialogs = dialogs;
        this.queue = background.newQueue(error -> failed.accept(error));
    }

    public boolean isBusy() {
        return busy;
    }

    /**
     * Does nothing while another task runs, as after a double click.
     *
     * @param failure the title of the dialog that reports an error
     */
    public <T> void run(String title, String failure, Function<Monitor, T> work, Consumer<T> done, Runnable cancelled) {
        if (busy) {
            return;
        }
        busy = true;
        ProgressBar bar = Controls.named("progress", new ProgressBar(0));
        bar.setMaxWidth(Double.MAX_VALUE);
        Label status = Controls.text("Reading the files\u2026", "soft");
        VBox body = new VBox(8, bar, status);
        Button cancel = Controls.button("cancel", "Cancel", () -> {
            queue.cancel();
            busy = false;
            cancelled.run();
        });
        Runnable closeDialog = dialogs.show(title, body, 540, cancel);
        Runnable close = () -> {
            busy = false;
            closeDialog.run();
        };
        failed = error -> {
            close.run();
            dialogs.showError(failure, error);
        };
        Notices notices = new Notices(notice ->
                Platform.runLater(() -> body.getChildren().add(Controls.text(FieldWording.text(notice), "note"))));
        queue.submitLong(
                stop -> {
                    stop.update(0, 1);
                    return work.apply(new Monitor(stage -> shown(stage, stop, bar, status), notices));
                },
                result -> {
                    close.run();
                    done.accept(result);
                });
    }

    private static Progress shown(String stage, Progress stop, ProgressBar bar, Label status) {
        long start = System.nanoTime();
        AtomicLong drawn = new AtomicLong(start - REDRAW_NANOS);
        return (done, total) -> {
            stop.update(done, total);
            long now = System.nanoTime();
            if (now - drawn.get() >= REDRAW_NANOS || done == total) {
                drawn.set(now);
                double share = total == 0 ? 0 : (double) done / total;
                String left = share < 0.03 ? "" : ", " + left((now - start) / 1e9 * (1 - share) / share);
                String text = done == total
                        ? "Writing the files\u2026"
                        : Text.format("%s: %.0f %%%s", stage, 100 * share, left);
                Platform.runLater(() -> {
                    bar.setProgress(share);
                    status.setText(text);
                });
            }
        };
    }

    private static String left(double seconds) {
        return seconds < 90
                ? Text.format("about %.0f s left", Math.ceil(seconds))
                : Text.format("about %.0f minutes left", seconds / 60);
    }
}
