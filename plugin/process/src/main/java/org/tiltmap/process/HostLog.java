package org.tiltmap.process;

import java.util.logging.Logger;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Message;

/** Logs each notice once, since a style repeats the same ones for every tile and feature. */
final class HostLog {
    private static final Logger LOG = Logger.getLogger("org.tiltmap.process");
    private static final BoundedCache<String, String> LOGGED =
            new BoundedCache<>(1 << 20, text -> 100 + 2L * text.length());

    private HostLog() {}

    static void logOnce(Message notice) {
        logOnce(notice.in(InputWording.INSTANCE));
    }

    static void logOnce(String notice) {
        LOGGED.get(notice, fresh -> {
            LOG.info(fresh);
            return fresh;
        });
    }
}
