package org.tiltmap.desktop;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tiltmap.desktop.explore.OpenRun;
import org.tiltmap.layers.spi.Viewer;
import org.tiltmap.layers.support.Workers;

/**
 * The service through which the command line opens the window. It names no JavaFX class, so it loads even where JavaFX
 * is missing.
 */
public final class DesktopViewer implements Viewer {
    @Override
    public void show(@Nullable Path folder, @Nullable Path screenshot) throws Unavailable {
        String display = System.getenv("DISPLAY");
        if (usesX11() && (display == null || display.isBlank())) {
            throw new Unavailable("There is no display: DISPLAY is not set.", null);
        }
        try {
            Launch.show(folder == null ? null : Workers.inBackground(() -> OpenRun.of(folder, null)), screenshot);
        } catch (LinkageError e) {
            throw new Unavailable("JavaFX is missing, or is not the one for this system.", e);
        }
    }

    /** On Wayland too, JavaFX goes through X11. */
    static boolean usesX11() {
        return !System.getProperty("os.name").matches("(?i)(windows|mac).*");
    }
}
