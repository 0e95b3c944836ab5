package org.tiltmap.process;

import java.util.Map;
import java.util.function.Supplier;
import org.geotools.process.ProcessException;
import org.tiltmap.core.support.BadInputException;

/** Turns what can go wrong in a host into a plain message. */
final class ProcessErrors {
    /** The packages of the libraries that the plugin's jar leaves out, and what they would read. */
    private static final Map<String, String> LEFT_OUT =
            Map.of("ucar", "NetCDF files", "sqlite", "GeoPackages", "h2gis", "shapefiles", "fastexcel", "workbooks");

    private ProcessErrors() {}

    static <T> T plain(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            // A reader may take its missing library for a damaged file.
            throw e.getCause() instanceof NoClassDefFoundError missing
                    ? lacking(missing)
                    : new ProcessException(InputWording.forClient(e.message()), e);
        } catch (LinkageError e) {
            throw lacking(e);
        }
    }

    /** The error is logged and not made a cause, since a host would show its text too. */
    private static ProcessException lacking(LinkageError error) {
        HostLog.tell(error.toString());
        String missing = String.valueOf(error.getMessage());
        return new ProcessException(
                LEFT_OUT.entrySet().stream()
                        .filter(library -> missing.contains(library.getKey()))
                        .map(
                                library -> "The plugin does not read " + library.getValue()
                                        + ". Keep the host's climate as GeoTIFF, CSV, GeoJSON or weather files, or give it as climateCoverage.")
                        .findFirst()
                        .orElse(
                                "The host lacks " + missing
                                        + ". The plugin is built for GeoTools 33 with gt-process, gt-coverage, gt-geotiff and an EPSG database."));
    }
}
