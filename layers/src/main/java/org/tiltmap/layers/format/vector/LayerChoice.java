package org.tiltmap.layers.format.vector;

import java.util.List;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;

/** Picks one layer of a file that can hold several. */
final class LayerChoice {
    private LayerChoice() {}

    /** The layer that the user named, or the only one. Taking the first of several could map the wrong places. */
    static String of(String source, List<String> layers, TableOptions options) {
        String wanted = options.layer();
        if (layers.isEmpty()) {
            throw new BadInputException(
                    source + " holds no layer of points, lines or polygons. Check that it is the right file.");
        } else if (wanted == null && layers.size() == 1) {
            return layers.get(0);
        } else if (wanted != null && layers.contains(wanted)) {
            return wanted;
        }
        List<String> named = layers.stream()
                .filter(layer -> layer.equalsIgnoreCase(wanted)
                        || Tables.stem(layer.substring(layer.lastIndexOf('/') + 1))
                                .equalsIgnoreCase(wanted))
                .toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        throw new BadInputException(
                Message.of(source + (wanted == null ? " has several layers" : " has no single layer called " + wanted)
                                + ". Its layers are " + InputLimits.excerpt(layers) + ".")
                        .remedy("Choose one with ", Setting.TABLE_LAYER, ".", "Save the layer as a file of its own."));
    }
}
