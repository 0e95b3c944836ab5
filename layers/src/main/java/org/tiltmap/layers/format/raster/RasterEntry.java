package org.tiltmap.layers.format.raster;

import java.util.function.Supplier;

/**
 * One raster, tile or variable in a file.
 *
 * @param variable the variable's name. Like its CF standard name and long name, it is empty in other formats
 * @param opener gives the raster, or refuses it. So a variable that cannot be read does not block the others
 */
public record RasterEntry(String variable, String standardName, String longName, Supplier<RasterFile> opener) {
    public static RasterEntry of(RasterFile raster) {
        return new RasterEntry("", "", "", () -> raster);
    }

    public RasterFile open() {
        return opener.get();
    }
}
