package org.tiltmap.process;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.tiltmap.core.support.Message;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/**
 * Keeps a host's listener informed, and obeys its wish to cancel. The work runs on another thread, so that the caller
 * is free in whichever phase the wish comes. The listener is only ever called on the caller's thread.
 */
final class ProgressBridge {
    private static final long PATIENCE_MS = 50;
    private static final Runnable END = () -> {};

    private final ProgressListener listener;
    private final BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();

    ProgressBridge(ProgressListener listener) {
        this.listener = listener;
    }

    void warn(Message notice) {
        HostLog.tell(notice);
        news.add(() -> listener.warningOccurred("Tiltmap", "", InputWording.forClient(notice)));
    }

    /** The progress of a stage that takes the whole from one per cent to another. */
    Progress stage(float from, float to) {
        return (done, total) -> {
            if (Thread.currentThread().isInterrupted()) {
                throw cancelled();
            }
            news.add(() -> listener.progress(from + (to - from) * ((float) done / Math.max(1, total))));
        };
    }

    void stopIfCancelled() {
        if (listener.isCanceled()) {
            throw cancelled();
        }
    }

    /** Waits for some work. Cancelled work is interrupted, and ends at its next tile, batch or read. */
    <T> T over(Supplier<T> work) {
        stopIfCancelled();
        Future<T> job = Workers.aside(() -> {
            try {
                return work.get();
            } finally {
                news.add(END);
            }
        });
        try {
            Runnable next = null;
            while (!END.equals(next)) {
                next = news.poll(PATIENCE_MS, TimeUnit.MILLISECONDS);
                if (next != null) {
                    next.run();
                }
                stopIfCancelled();
            }
            return Workers.result(job);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancelled();
        } finally {
            job.cancel(true);
        }
    }

    private static ProcessException cancelled() {
        return new ProcessException("The request was cancelled.");
    }
}
