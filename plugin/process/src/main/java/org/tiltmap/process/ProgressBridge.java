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
 * Reports progress and notices to a host's listener, and stops when it cancels. The work runs on another thread, so
 * that the caller can return in any phase. The listener is only ever called on the caller's thread.
 */
final class ProgressBridge {
    private static final long POLL_MS = 50;
    private static final Runnable END = () -> {};

    private final ProgressListener listener;
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

    ProgressBridge(ProgressListener listener) {
        this.listener = listener;
    }

    void warn(Message notice) {
        HostLog.logOnce(notice);
        events.add(() -> listener.warningOccurred("Tiltmap", "", InputWording.forClient(notice)));
    }

    /** The progress of a stage that covers a range of the whole request, in per cent. */
    Progress stage(float from, float to) {
        return (done, total) -> {
            if (Thread.currentThread().isInterrupted()) {
                throw cancelled();
            }
            events.add(() -> listener.progress(from + (to - from) * ((float) done / Math.max(1, total))));
        };
    }

    void stopIfCancelled() {
        if (listener.isCanceled()) {
            throw cancelled();
        }
    }

    /** Waits for some work. Cancelled work is interrupted, and ends at its next tile, batch or read. */
    <T> T run(Supplier<T> work) {
        stopIfCancelled();
        Future<T> job = Workers.inBackground(() -> {
            try {
                return work.get();
            } finally {
                events.add(END);
            }
        });
        try {
            Runnable next = null;
            while (!END.equals(next)) {
                next = events.poll(POLL_MS, TimeUnit.MILLISECONDS);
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
