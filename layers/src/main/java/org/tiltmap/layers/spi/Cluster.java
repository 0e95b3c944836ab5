package org.tiltmap.layers.spi;

import java.util.List;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.support.Progress;

/** Other processes that compute a map's tiles. A front end finds one with {@link java.util.ServiceLoader}. */
public interface Cluster {
    /** The cluster did not start, or its job failed. The cause may be neither the input nor the program. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /**
     * Returns when each tile is in the job's store.
     *
     * @param threads how many cores to use where no cluster is named
     * @param progress receives the number of cells in the finished tiles
     */
    void compute(TileJobSpec job, List<Window> tiles, int threads, Progress progress, Notices notices);
}
