package org.tiltmap.process;

import java.util.function.Supplier;
import org.geotools.process.ProcessException;
import org.tiltmap.core.support.BadInputException;

/** Turns invalid input, and a library that the host lacks, into a plain message for the client. */
final class ProcessErrors {
    private ProcessErrors() {}

    static <T> T plain(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new ProcessException(InputWording.forClient(e.message()), e);
        } catch (LinkageError e) {
            // The error is logged and not made a cause, since a host would show its text too.
            HostLog.logOnce(e.toString());
            throw new ProcessException(
                    "The host lacks " + e.getMessage()
                            + ". The plugin is built for GeoTools 33 with gt-process, gt-coverage, gt-geotiff and an EPSG database.");
        }
    }
}
