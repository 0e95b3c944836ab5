package org.tiltmap.desktop.background;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;

/** Creates the window's background queues and counts the busy ones, so that a screenshot can wait for them. */
public final class BackgroundWork {
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "tiltmap window work");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicInteger busy = new AtomicInteger();

    public BackgroundQueue newQueue(Consumer<Throwable> onError) {
        return new BackgroundQueue(threads, busy, onError);
    }

    /** Runs an action once the window's current content has been drawn on the screen. */
    public void afterDrawing(Runnable action) {
        busy.incrementAndGet();
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                // One frame starts the drawing, and the next waits for it to end.
                if (++frames == 3) {
                    stop();
                    busy.decrementAndGet();
                    action.run();
                }
            }
        }.start();
    }

    public boolean isIdle() {
        return busy.get() == 0;
    }
}
