package org.tiltmap.desktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.Folders;
import org.tiltmap.desktop.controls.ProgressTask;
import org.tiltmap.desktop.explore.OpenRun;
import org.tiltmap.desktop.explore.Panes;
import org.tiltmap.desktop.explore.RunPage;
import org.tiltmap.desktop.export.ExportDialog;
import org.tiltmap.desktop.form.RunForm;
import org.tiltmap.desktop.form.SitesDialog;
import org.tiltmap.desktop.map.MapView;
import org.tiltmap.desktop.model.request.InputKind;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.desktop.start.RecentRuns;
import org.tiltmap.desktop.start.StartPage;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.support.RunStage;

/** The window: its top bar, and whichever of the start page, the form and the open run is on show. */
final class MainWindow {
    private static final String KEYS = """
            Tab and Shift+Tab move between the controls.

            On the map: arrows move it, and Shift makes the steps small. Plus and minus zoom, Home shows all of it, \
            and Enter picks the place under the cross.

            In a table: 1 to 9 sort by that column, and Enter zooms to the region.

            Ctrl+N new run, Ctrl+Enter start it, Ctrl+O open, Ctrl+E export, Ctrl+M go to the map, Ctrl+P pin the \
            place, Ctrl+Q quit. Escape closes a dialog.""";

    private final Stage stage;
    private final Folders home;
    private final @Nullable RecentRuns recent;
    private final BackgroundWork lanes = new BackgroundWork();
    private final BorderPane frame = new BorderPane();
    private final StackPane root = new StackPane(frame);
    private final Dialogs dialogs = new Dialogs(root);
    private final ProgressTask errand = new ProgressTask(dialogs, lanes);
    private final BackgroundQueue opening = lanes.lane(fault -> dialogs.fault("This cannot be opened", fault));
    private final BackgroundQueue listing = lanes.lane(fault -> {});
    private final Label name = Controls.named("run-name", Controls.line(""));
    private final Button toMap = Controls.button("to-map", "Back to the map", this::back);
    private final Button addSites = Controls.button("add-sites", "Add sites\u2026", this::addSites);
    private final Button change = Controls.button("change-run", "Change this run", this::changeRun);
    private final Button export = Controls.button("export", "Export\u2026", this::export);
    private Path exports;
    private @Nullable RunPage run;
    private @Nullable RunForm form;

    /** @param remembers whether opened runs join the list of recent ones */
    MainWindow(Stage stage, Folders home, boolean remembers) {
        this.stage = stage;
        this.home = home;
        this.recent = remembers ? new RecentRuns(home.settings()) : null;
        this.exports = home.runs();
        frame.setTop(Controls.styled(
                new HBox(
                        Controls.styled(Controls.line("Tiltmap", "heading"), "brand"),
                        name,
                        Controls.gap(),
                        toMap,
                        Controls.button("to-start", "Start", this::showStart),
                        Controls.button("new-run", "New run", this::newRun),
                        Controls.button("open", "Open\u2026", this::choose),
                        change,
                        addSites,
                        export,
                        Controls.button("keys", "Keys", this::showKeys)),
                "bar-top"));
        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("window.css"))
                        .toExternalForm());
        stage.setScene(scene);
        StageSize.fit(stage);
        stage.renderScaleXProperty()
                .addListener((property, was, now) -> onRun(page -> page.map().repaint()));
        stage.setOnCloseRequest(event -> {
            if (errand.isBusy()) {
                event.consume();
                dialogs.confirm(
                        "Quit before it is done?",
                        "The work would stop. A map goes on from its finished tiles if you run it again in the same folder.",
                        "Quit",
                        stage::close);
            }
        });
        Controls.acceptDrops(frame, this::dropped);
        shortcut("Shortcut+N", this::newRun);
        shortcut("Shortcut+O", this::choose);
        shortcut("Shortcut+E", this::export);
        shortcut("Shortcut+M", this::back);
        shortcut("Shortcut+P", () -> onRun(RunPage::togglePin));
        shortcut("Shortcut+Q", stage::close);
        shortcut("F1", this::showKeys);
        shortcut("Shortcut+Enter", () -> {
            if (frame.getCenter() instanceof RunForm shown) {
                shown.submit();
            }
        });
    }

    boolean isIdle() {
        return lanes.isIdle();
    }

    void fault(Throwable fault) {
        dialogs.fault("Something went wrong", fault);
    }

    void showStart() {
        StartPage page = new StartPage(this::runSample, this::newRun, this::choose, folder -> open(folder, null));
        display(page);
        page.focus();
        listing.submit(() -> new RecentRuns(home.settings()).list(), page::list);
    }

    /** What was open stays if the folder cannot be opened. */
    void open(Path folder, @Nullable Path movedDem) {
        opening.submit(() -> OpenRun.of(folder, movedDem), this::show);
    }

    /** Shows the map alone first, since a JavaFX that has just started takes a second over the panels. */
    void showSoon(OpenRun opened) {
        MapView map = map(opened);
        Node outline =
                Panes.outline(map, RunRequest.hasOwnRegions(opened.atlas().siting()), stage);
        display(outline);
        map.onFirstPicture(() -> lanes.afterDrawing(() -> show(opened, map)));
    }

    private void show(OpenRun opened) {
        show(opened, map(opened));
    }

    private MapView map(OpenRun opened) {
        MapView map = new MapView(opened.atlas(), lanes, fault -> dialogs.fault("The map cannot be drawn", fault));
        map.setTheme(opened.first());
        return map;
    }

    private void show(OpenRun opened, MapView map) {
        Path folder = opened.atlas().run().folder();
        RunPage page = new RunPage(
                opened,
                map,
                lanes,
                dialogs,
                () -> dialogs.chooseFile("The run's terrain", folder).ifPresent(dem -> open(folder, dem)));
        if (run != null) {
            run.close();
        }
        run = page;
        back();
        RecentRuns list = recent;
        if (list != null) {
            listing.submit(() -> list.add(folder), noted -> {});
        }
    }

    /** Each file goes where it seems to belong. */
    void dropped(List<Path> files) {
        // A shapefile is often dropped with all its parts.
        List<Path> whole = files.stream()
                .filter(file -> files.size() == 1
                        || !file.toString().matches("(?i).*\\.(dbf|shx|prj|cpg|qix|sbn|sbx|tfw|xml|ovr)"))
                .toList();
        opening.submit(() -> whole.stream().map(InputKind::of).toList(), kinds -> {
            if (frame.getCenter() instanceof RunPage page && kinds.equals(List.of(InputKind.SITES))) {
                dropSites(page, SitesFile.of(whole.get(0)));
            } else if (!(frame.getCenter() instanceof RunForm) && kinds.contains(InputKind.RUN)) {
                open(whole.get(kinds.indexOf(InputKind.RUN)), null);
            } else {
                RunForm target = newRun();
                for (int i = 0; i < whole.size(); i++) {
                    target.take(kinds.get(i), whole.get(i));
                }
            }
        });
    }

    /** A file that cannot be read as it is goes to the dialog, which tells why and has the options. */
    private void dropSites(RunPage page, SitesFile file) {
        lanes.lane(fault -> SitesDialog.show(dialogs, lanes, file, page::addSites))
                .submit(() -> file.read(new Notices()), table -> page.addSites(file));
    }

    /** A form that was left half filled is taken up again. */
    private RunForm newRun() {
        RunForm shown = form;
        if (shown == null) {
            Path folder = home.folders("run")
                    .filter(each -> !Files.exists(each.resolve("run.json")))
                    .findFirst()
                    .orElseThrow();
            shown = new RunForm(dialogs, lanes, folder, this::start, this::back);
            form = shown;
        }
        display(shown);
        shown.focus();
        return shown;
    }

    private void changeRun() {
        onRun(page -> {
            MapSpec order = page.atlas().order().orElse(null);
            if (order == null) {
                dialogs.tell(
                        "This run cannot be changed",
                        "It is from before Tiltmap recorded what a run was asked. Make a new run.",
                        () -> {});
            } else {
                form = null;
                newRun().fill(order, page.scenario(), page.sitesFile().orElse(null));
            }
        });
    }

    private void runSample() {
        opening.submit(
                () -> home.folders("algeria-sample")
                        .map(folder -> RunRequest.sample(home.program(), folder))
                        .filter(RunRequest::replacesNothingElse)
                        .findFirst()
                        .orElseThrow(),
                this::start);
    }

    private void start(RunRequest commission) {
        errand.run(
                "Making the map",
                "The run stopped",
                watch -> {
                    commission.run(
                            stage -> watch.stages()
                                    .apply(
                                            stage == RunStage.CELLS_COMPARED
                                                    ? "Comparing the land"
                                                    : "Working out the sun"),
                            watch.notices());
                    return OpenRun.of(commission.folder(), null);
                },
                opened -> {
                    if (frame.getCenter() instanceof RunForm) {
                        form = null;
                    }
                    show(opened);
                },
                () -> {
                    if (frame.getCenter() instanceof RunForm shown) {
                        shown.tell("Cancelled. The same run would go on from where this one stopped.");
                    }
                });
    }

    private void choose() {
        dialogs.chooseFolder(
                        "Open a run's folder",
                        run == null ? home.runs() : run.atlas().run().folder().getParent())
                .ifPresent(folder -> open(folder, null));
    }

    private void addSites() {
        onRun(page -> SitesDialog.show(dialogs, lanes, page.sitesFile().orElse(null), page::addSites));
    }

    private void export() {
        onRun(page -> new ExportDialog(page.subject(), dialogs, errand, home, (file, message) -> {
                    exports = file.resolveSibling("");
                    page.tell(message);
                })
                .show(exports));
    }

    private void showKeys() {
        dialogs.tell("Keys", KEYS, () -> {});
    }

    private void back() {
        if (run == null) {
            showStart();
        } else {
            display(run);

            run.map().requestFocus();
            run.map().repaint();
        }
    }

    private void display(Node page) {
        frame.setCenter(page);
        // A pane holds its parts, and they can take the focus, only once it has its skin.
        root.applyCss();
        boolean onMap = page instanceof RunPage;
        Controls.show(toMap, run != null && !onMap);
        List.of(change, addSites, export).forEach(button -> Controls.show(button, onMap));
        name.setText(
                run != null && onMap ? String.valueOf(run.atlas().run().folder().getFileName()) : "");
        stage.setTitle(name.getText().isEmpty() ? "Tiltmap" : name.getText() + " \u2013 Tiltmap");
    }

    private void onRun(Consumer<RunPage> action) {
        if (frame.getCenter() instanceof RunPage page) {
            action.accept(page);
        }
    }

    private void shortcut(String keys, Runnable action) {
        KeyCombination combination = KeyCombination.keyCombination(keys);
        stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (combination.match(event) && !dialogs.isShowing()) {
                event.consume();
                action.run();
            }
        });
    }
}
