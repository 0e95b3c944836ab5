package org.tiltmap.desktop.form;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.model.request.InputKind;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.layers.format.table.TableOptions;

/** A file of sites, with the options for reading it. */
final class SitesRow {
    private final TableFields table = new TableFields("sites-");

    final FileRow file;

    SitesRow(Dialogs dialogs, BackgroundWork background) {
        FileRow.Context context = new FileRow.Context(dialogs, background, () -> Scenario.DEFAULT, table);
        String hint = "Towns or plots: a table with latitude and longitude, or a file of points.";
        file = new FileRow("sites-file", "Sites", hint, InputKind.SITES, context);
        file.setOptions(table.rows());
    }

    void set(@Nullable SitesFile sites) {
        table.set(sites == null ? TableOptions.DEFAULT : sites.options());
        file.set(sites == null ? null : sites.path());
    }

    @Nullable
    SitesFile sites() {
        Path path = file.path();
        return path == null ? null : new SitesFile(path, table.options());
    }
}
