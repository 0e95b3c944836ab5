package org.tiltmap.desktop.controls;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Wording;

/** Names settings by the labels of the window's fields. The form takes its labels from here. */
public enum FieldWording implements Wording {
    INSTANCE;

    static final String LARGER_HEAP = "JAVA_OPTS=-Xmx6g";

    private static final Map<Setting, String> LABELS = Map.ofEntries(
            Map.entry(Setting.DEM, "Terrain"),
            Map.entry(Setting.MOVED_DEM, "Find the terrain file"),
            Map.entry(Setting.AREA, "Country or province"),
            Map.entry(Setting.REGIONS, "Regions"),
            Map.entry(Setting.CELL_SIZE, "Cell size"),
            Map.entry(Setting.BBOX, "Bounding box"),
            Map.entry(Setting.CLIMATE, "Climate"),
            Map.entry(Setting.EXCLUDE, "Exclusions"),
            Map.entry(Setting.NAME_FIELD, "Name column"),
            Map.entry(Setting.CRS, "Coordinate system"),
            Map.entry(Setting.TABLE_LAYER, "Layer or sheet"),
            Map.entry(Setting.ENCODING, "Text encoding"),
            Map.entry(Setting.SKIP_BAD_ROWS, "Bad rows"),
            Map.entry(Setting.TO_CRS, "Write in"),
            Map.entry(Setting.BREAKS, "Breaks"),
            Map.entry(Setting.INTERVAL, "Interval"),
            Map.entry(Setting.OUT, "Save in"));

    public static String label(Setting setting) {
        return Objects.requireNonNull(LABELS.get(setting));
    }

    public static String text(Message message) {
        return message.in(INSTANCE);
    }

    /** One notice to a line. */
    public static String lines(Notices notices) {
        return String.join("\n", notices.in(INSTANCE));
    }

    @Override
    public Optional<String> setting(Setting setting) {
        return switch (setting) {
            case HEAP -> Optional.of(LARGER_HEAP + ", for example");
            case KEY_LIST -> Optional.of("the form or an exported scenario");
            case ROOFS -> Optional.of("the command `tiltmap roofs`");
            case COVER_COLUMN -> Optional.of("the column \u201cMapped\u201d");
            default -> Optional.ofNullable(LABELS.get(setting)).map(label -> "\u201c" + label + "\u201d");
        };
    }

    @Override
    public String key(Term.ScenarioKey key) {
        return "the field " + key.name() + (key.value().isEmpty() ? "" : ", set to " + key.value());
    }
}
