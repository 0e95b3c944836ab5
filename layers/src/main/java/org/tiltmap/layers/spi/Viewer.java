package org.tiltmap.layers.spi;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The map window, loaded as a service so that no other code depends on its toolkit. */
public interface Viewer {
    /** This machine cannot show a window. The message says why. */
    final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        public Unavailable(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    /**
     * Shows the window until it is closed.
     *
     * @param folder the run to open, or null for the start page
     * @param screenshot where to save a picture of the window once it is drawn, and then close it; or null
     */
    void show(@Nullable Path folder, @Nullable Path screenshot) throws Unavailable;
}
