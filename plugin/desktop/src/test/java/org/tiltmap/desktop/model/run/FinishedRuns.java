package org.tiltmap.desktop.model.run;

import java.nio.file.Path;
import org.tiltmap.core.support.Notices;

/** Opens runs as the window does. */
public final class FinishedRuns {
    private FinishedRuns() {}

    public static RunData open(Path folder) {
        return RunData.open(folder, null, new Notices());
    }
}
