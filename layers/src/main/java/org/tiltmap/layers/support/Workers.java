package org.tiltmap.layers.support;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tiltmap.core.support.BadInputException;

/** Runs a pure function over many items on several threads, and hands the results over in order. */
public record Workers(int threads) {
    /** A tile with every layer and its horizons needs about this much memory, in addition to what all threads share. */
    private static final long BYTES_PER_THREAD = 96L << 20;

    public Workers {
        if (threads < 1 || threads > 1024) {
            throw new BadInputException(threads + " threads cannot be used. Give 1 to 1024.");
        }
    }

    /** One for each core, as far as the heap allows. */
    public static Workers forThisMachine() {
        Runtime runtime = Runtime.getRuntime();
        return new Workers((int)
                Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD - 2)));
    }

    /** The receiver runs on the calling thread. Only a few results wait for it at a time. */
    public <T, R> void run(List<T> items, Function<T, R> work, Consumer<R> receiver) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "tiltmap worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Future<R>> waiting = new ArrayDeque<>();
            for (T item : items) {
                waiting.add(pool.submit(() -> work.apply(item)));
                if (waiting.size() > 2 * threads) {
                    receiver.accept(result(waiting.remove()));
                }
            }
            while (!waiting.isEmpty()) {
                receiver.accept(result(waiting.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Starts a job, such as checking the fonts, on a background thread. */
    public static <R> Future<R> inBackground(Callable<R> job) {
        FutureTask<R> task = new FutureTask<>(job);
        Thread thread = new Thread(task, "tiltmap side job");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Waits for a result, and throws what its job threw. */
    public static <R> R result(Future<R> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        }
    }
}
