package org.tiltmap.layers.spi;

import java.util.List;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.support.Progress;

/** Other processes that compute a map's tiles. The command line finds one as a service. */
public interface Cluster {
    /** The cluster did not start, or gave up. Neither the input nor the program need be at fault. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /**
     * Returns when each tile is in the ticket's store.
     *
     * @param threads how many cores to use where no cluster is named
     * @param progress hears the cells of the finished tiles
     */
    void compute(TileJobSpec ticket, List<Window> tiles, int threads, Progress progress, Notices notices);
}
