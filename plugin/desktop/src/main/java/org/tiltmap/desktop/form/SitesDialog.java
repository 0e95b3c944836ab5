package org.tiltmap.desktop.form;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.model.request.SitesFile;

/** Asks for sites to show on the open run. */
public final class SitesDialog {
    private SitesDialog() {}

    /** @param first the initial values of the fields */
    public static void show(
            Dialogs dialogs, BackgroundWork background, @Nullable SitesFile first, Consumer<SitesFile> chosen) {
        SitesRow row = new SitesRow(dialogs, background);
        row.set(first);
        Button cancel = Controls.button("sites-cancel", "Cancel", () -> {});
        Button show = Controls.button("sites-show", "Show", () -> {}, "primary");
        Runnable close = dialogs.show("Add sites", new VBox(row.file), 820, cancel, show);
        show.setOnAction(event -> {
            SitesFile sites = row.sites();
            if (sites == null) {
                row.file.setError("Name a file of sites.");
            } else if (row.file.invalid().isEmpty()) {
                close.run();
                chosen.accept(sites);
            }
        });
        row.file.field().requestFocus();
    }
}
