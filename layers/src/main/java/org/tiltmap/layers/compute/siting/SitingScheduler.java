package org.tiltmap.layers.compute.siting;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.layers.support.Workers;

/** Has the steps of a comparison done, on this machine's threads or on a cluster. */
public interface SitingScheduler {
    /**
     * Applies {@link SitingWork#apply} to each item.
     *
     * @param read makes the result from an item and its numbers; any thread may call it
     * @param receiver gets the results in order, on the calling thread
     */
    <R> void run(
            SitingWork.Step step,
            @Nullable Score score,
            List<int[]> items,
            BiFunction<int[], double[], R> read,
            Consumer<R> receiver);

    /** How many tiles it should be given at a time, to be worth its delay. */
    default int tilesAtOnce() {
        return 1;
    }

    static SitingScheduler of(SitingWork work, Workers workers) {
        return new SitingScheduler() {
            @Override
            public <R> void run(
                    SitingWork.Step step,
                    @Nullable Score score,
                    List<int[]> items,
                    BiFunction<int[], double[], R> read,
                    Consumer<R> receiver) {
                workers.run(items, item -> read.apply(item, work.apply(step, score, item)), receiver);
            }
        };
    }
}
