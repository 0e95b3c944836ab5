package org.tiltmap.desktop.form;

import java.nio.charset.Charset;
import java.util.List;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Setting;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.CodePages;

/** How to read one table, where the file does not say or the guess is wrong. */
final class TableFields {
    private final CheckBox skipBadRows = new CheckBox("Leave out rows that cannot be read");
    private final FormRow layer;
    private final FormRow crs;
    private final FormRow encoding;
    private final FormRow badRows;

    /** @param prefix of the fields' ids */
    TableFields(String prefix) {
        layer = FormRow.plain(prefix + "table-layer", Setting.TABLE_LAYER, "For a file that has several.");
        crs = FormRow.plain(prefix + "crs", Setting.CRS, "If the file states none, such as EPSG:32631.");
        encoding = FormRow.plain(prefix + "encoding", Setting.ENCODING, "Such as windows-1256, if names look wrong.");
        badRows = new FormRow(prefix + "skip-bad-rows", FieldWording.label(Setting.SKIP_BAD_ROWS), skipBadRows, "")
                .forSetting(Setting.SKIP_BAD_ROWS);
    }

    List<FormRow> rows() {
        return List.of(layer, crs, encoding, badRows);
    }

    void set(TableOptions options) {
        layer.setValue(options.layer());
        crs.setValue(options.crs());
        encoding.setValue(options.encoding());
        skipBadRows.setSelected(options.skipBadRows());
    }

    /** An unknown encoding is marked as invalid and ignored. */
    TableOptions options() {
        return new TableOptions(charset(), crs.typed(), layer.typed(), skipBadRows.isSelected());
    }

    private @Nullable Charset charset() {
        String name = encoding.typed();
        try {
            encoding.setError("");
            return name == null ? null : CodePages.named(name);
        } catch (IllegalArgumentException e) {
            encoding.setError("This encoding is not known. Give one such as UTF-8 or windows-1252.");
            return null;
        }
    }
}
