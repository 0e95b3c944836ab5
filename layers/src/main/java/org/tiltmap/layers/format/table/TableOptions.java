package org.tiltmap.layers.format.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The user's options for reading a table. They override the file and any guess.
 *
 * @param crs an EPSG code or WKT
 * @param layer the layer of a GeoPackage or zip file, or the sheet of a workbook
 */
public record TableOptions(
        @Nullable Charset encoding,
        @Nullable String crs,
        @Nullable String layer,
        boolean skipBadRows) {
    public static final TableOptions DEFAULT = new TableOptions(null, null, null, false);

    /** For another table of the same run, with its own CRS and layer. */
    public TableOptions forOtherTable(@Nullable String otherCrs, @Nullable String otherLayer) {
        return new TableOptions(encoding, otherCrs, otherLayer, skipBadRows);
    }
}
