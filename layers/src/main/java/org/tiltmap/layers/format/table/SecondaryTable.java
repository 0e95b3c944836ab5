package org.tiltmap.layers.format.table;

import java.util.function.Function;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;

/**
 * A table beside a command's main one, such as its stations. It shares the flags for encoding and bad rows, but a CRS
 * or a layer belongs to one file, so messages must say how to give this one's.
 */
public record SecondaryTable(String crsRemedy, String layerRemedy) {
    /** For a table that has no settings of its own. */
    public static final SecondaryTable PLAIN = new SecondaryTable(
            "save it with its CRS, for example with ogr2ogr -a_srs", "save the layer as a file of its own");

    public <T> T read(Notices notices, Function<Notices, T> reader) {
        try {
            return reader.apply(new Notices(notice -> notices.add(mended(notice))));
        } catch (BadInputException e) {
            throw new BadInputException(mended(String.valueOf(e.getMessage())), e);
        }
    }

    private String mended(String message) {
        return message + instead(message, "--crs", crsRemedy) + instead(message, "--table-layer", layerRemedy);
    }

    private static String instead(String message, String flag, String remedy) {
        return message.contains(flag)
                ? " (" + flag + " is for the sites or regions. For this file, " + remedy + ".)"
                : "";
    }
}
