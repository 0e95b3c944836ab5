package org.tiltmap.layers.spi;

import java.util.List;
import java.util.function.Consumer;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.support.Progress;

/** Other processes that compute and compare a map's tiles. A front end finds one with {@link java.util.ServiceLoader}. */
public interface Cluster {
    /** The cluster did not start, or its job failed. The cause may be neither the input nor the program. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** A cluster that works on one job. */
    interface Session extends AutoCloseable {
        /** About how many tasks it runs at a time. */
        int cores();

        /**
         * Returns when all tasks are done. A task may be run more than once.
         *
         * @param progress receives the cells of the finished tasks
         * @param receiver gets the results in the order of the tasks, on the calling thread
         */
        void run(List<ClusterTask> tasks, Progress progress, Consumer<ClusterTask.Result> receiver);

        @Override
        void close();
    }

    /** @param threads how many cores to use where no cluster is named */
    Session start(TileJobSpec job, int threads, Notices notices);
}
