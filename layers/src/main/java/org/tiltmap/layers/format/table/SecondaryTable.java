package org.tiltmap.layers.format.table;

import java.util.function.Function;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;

/**
 * A table other than a run's sites or regions, such as its stations. It shares their encoding and their handling of bad
 * rows, but a CRS or a layer belongs to one file, so remedies must name this table's own settings.
 */
public record SecondaryTable(Message crsRemedy, Message layerRemedy) {
    /** For a table that has no settings of its own. */
    public static final SecondaryTable PLAIN = new SecondaryTable(
            Message.of(" Save it with its CRS, for example with ogr2ogr -a_srs."),
            Message.of(" Save the layer as a file of its own."));

    public <T> T read(Notices notices, Function<Notices, T> reader) {
        try {
            return reader.apply(new Notices(notice -> notices.add(redirected(notice))));
        } catch (BadInputException e) {
            throw new BadInputException(redirected(e.message()), e);
        }
    }

    private Message redirected(Message message) {
        return message.replacing(Setting.CRS, crsRemedy).replacing(Setting.TABLE_LAYER, layerRemedy);
    }
}
