package org.tiltmap.desktop.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.map.MapView;
import org.tiltmap.desktop.model.run.Hillshade;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.store.RunKind;

/** What the page of any open run has: its map, the line below it, and background work that ends with the page. */
public abstract class OpenPage extends BorderPane implements MapView.Listener {
    final WhatIfPricing pricing;
    final RunData data;
    final MapView map;
    final SummaryPanel summary;
    final Readout readout;
    final CheckBox relief = toggle("Relief");

    private final BackgroundWork work;
    private final Dialogs dialogs;
    private final List<BackgroundQueue> queues = new ArrayList<>();
    private boolean closed;

    OpenPage(OpenRun run, MapView map, BackgroundWork work, Dialogs dialogs, Runnable findDem) {
        this.pricing = run.pricing();
        this.data = run.data();
        this.map = map;
        this.work = work;
        this.dialogs = dialogs;
        this.summary = new SummaryPanel(data, findDem);
        this.readout = new Readout(queue(error -> setStatus(Labels.errorText(error))));

        relief.setOnAction(event -> map.setShaded(relief.isSelected()));
        setBottom(readout);
        run.listeners().add(notice -> Platform.runLater(() -> summary.warn(notice)));
        data.notices().in(FieldWording.INSTANCE).forEach(summary::warn);
        // Loading the rest now would delay the first picture.
        work.afterDrawing(() -> {
            if (!closed) {
                load();
                loadRelief();
            }
        });
    }

    /** The page that suits a run's kind. */
    public static OpenPage of(OpenRun run, MapView map, BackgroundWork work, Dialogs dialogs, Runnable findDem) {
        OpenPage page = run.data().run().kind() == RunKind.ROOFS
                ? new RoofsPage(run, map, work, dialogs, findDem)
                : new RunPage(run, map, work, dialogs, findDem);
        map.setListener(page);
        return page;
    }

    public final RunData data() {
        return data;
    }

    public final MapView map() {
        return map;
    }

    public final void setStatus(String text) {
        readout.setStatus(text);
    }

    public final void close() {
        closed = true;
        queues.forEach(BackgroundQueue::cancel);
        map.stop();
        Supplier<Boolean> closeFiles = () -> {
            pricing.close();
            data.close();
            return true;
        };
        work.newQueue(error -> {}).submit(closeFiles, done -> {});
    }

    /** Starts to read what the first picture does not need. */
    abstract void load();

    final void failed(String title, Throwable error) {
        setStatus("");
        dialogs.showError(title, error);
    }

    final BackgroundQueue queue(Consumer<Throwable> onError) {
        BackgroundQueue queue = work.newQueue(onError);
        queues.add(queue);
        return queue;
    }

    static CheckBox toggle(String name) {
        CheckBox box = Controls.named("show-" + name.toLowerCase(Locale.ROOT), new CheckBox(name));
        box.setSelected(true);
        box.setDisable(true);
        return box;
    }

    private void loadRelief() {
        queue(error -> summary.warn(Labels.errorText(error))).submit(() -> Hillshade.of(data), hillshade -> {
            relief.setDisable(hillshade.isEmpty());
            hillshade.ifPresent(map::setHillshade);
            if (data.inputs().dem().error() != null) {
                summary.offerToFindTerrain();
            }
        });
    }
}
