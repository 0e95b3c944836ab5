package org.tiltmap.desktop.background;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.support.Progress;

/**
 * Runs one job at a time off the window's thread, and hands each result back on it. Of the jobs submitted meanwhile,
 * only the last is kept. Only the window's thread may call this.
 */
public final class BackgroundQueue {
    private final Executor threads;
    private final AtomicInteger busy;
    private final Consumer<Throwable> onError;
    private volatile @Nullable Runnable waiting;
    private volatile boolean cancelled;
    private boolean running;

    BackgroundQueue(Executor threads, AtomicInteger busy, Consumer<Throwable> onError) {
        this.threads = threads;
        this.busy = busy;
        this.onError = onError;
    }

    public <T> void submit(Supplier<T> work, Consumer<T> done) {
        submitLong(stop -> work.get(), done);
    }

    /** @param work gets a listener that stops it once it is cancelled or a newer job waits */
    public <T> void submitLong(Function<Progress, T> work, Consumer<T> done) {
        waiting = () -> threads.execute(() -> run(work, done));
        if (!running) {
            running = true;
            busy.incrementAndGet();
            next();
        }
    }

    /** Discards the results and errors of all jobs submitted so far. */
    public void cancel() {
        waiting = null;
        cancelled = true;
    }

    private void next() {
        Runnable job = waiting;
        waiting = null;
        cancelled = false;
        if (job == null) {
            running = false;
            busy.decrementAndGet();
        } else {
            job.run();
        }
    }

    private <T> void run(Function<Progress, T> work, Consumer<T> done) {
        try {
            T result = work.apply((count, total) -> {
                if (cancelled || waiting != null) {
                    throw new CancellationException();
                }
            });
            deliver(() -> done.accept(result));
        } catch (CancellationException stopped) {
            deliver(() -> {});
        } catch (RuntimeException | Error error) {
            deliver(() -> {
                if (waiting == null) {
                    onError.accept(error);
                }
            });
        }
    }

    private void deliver(Runnable outcome) {
        Platform.runLater(() -> {
            try {
                if (!cancelled) {
                    outcome.run();
                }
            } finally {
                next();
            }
        });
    }
}
