package org.tiltmap.desktop;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.tiltmap.desktop.explore.OpenPage;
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
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.support.RunStage;

/** The window: its top bar, and below it the start page, the form or the open run. */
final class MainWindow {
    private static final String KEYS = """
            Tab and Shift+Tab move between the controls.

            On the map: arrows move it, and Shift makes the steps small. Plus and minus zoom, Home shows all of it, \
            and Enter picks the place under the cross.

            In a table: 1 to 9 sort by that column, and Enter zooms to the region.

            Ctrl+N new run, Ctrl+Enter start it, Ctrl+O open, Ctrl+E export, Ctrl+M go to the map, Ctrl+P pin the \
            place, Ctrl+Q quit. Escape closes a dialog.""";

    final Stage stage;
    private final Folders folders;
    private final RecentRuns recent;
    private final boolean remembers;
    private final BackgroundWork background = new BackgroundWork();
    private final BorderPane frame = new BorderPane();
    private final StackPane root = new StackPane(frame);
    private final Dialogs dialogs = new Dialogs(root);
    private final ProgressTask task = new ProgressTask(dialogs, background);
    private final BackgroundQueue opening =
            background.newQueue(error -> dialogs.showError("This cannot be opened", error));
    private final BackgroundQueue listing = background.newQueue(error -> {});
    private final Label name = Controls.named("run-name", Controls.line(""));
    private final Button toMap = Controls.button("to-map", "Back to the map", this::back);
    private final Button addSites = Controls.button("add-sites", "Add sites\u2026", this::addSites);
    private final Button change = Controls.button("change-run", "Change this run", this::changeRun);
    private final Button export = Controls.button("export", "Export\u2026", this::export);
    private Path exports;
    private @Nullable OpenPage run;
    private @Nullable RunForm form;

    /** @param remembers whether opened runs join the list of recent ones */
    MainWindow(Stage stage, Folders folders, boolean remembers) {
        this.stage = stage;
        this.folders = folders;
        this.recent = new RecentRuns(folders.settings());
        this.remembers = remembers;
        this.exports = folders.runs();
        Label brand = Controls.line("Tiltmap", "heading", "brand");
        Button start = Controls.button("to-start", "Start", this::showStart);
        Button newRun = Controls.button("new-run", "New run", this::newRun);
        Button open = Controls.button("open", "Open\u2026", this::choose);
        Button keys = Controls.button("keys", "Keys", this::showKeys);
        HBox bar = new HBox(brand, name, Controls.gap(), toMap, start, newRun, open, change, addSites, export, keys);
        frame.setTop(Controls.styled(bar, "bar-top"));
        Scene scene = new Scene(root);
        URL css = Objects.requireNonNull(MainWindow.class.getResource("window.css"));
        scene.getStylesheets().add(css.toExternalForm());
        stage.setScene(scene);
        new StageSize(stage).fit();
        stage.renderScaleXProperty()
                .addListener((property, was, now) ->
                        Optional.ofNullable(run).ifPresent(page -> page.map().repaint()));
        stage.setOnCloseRequest(event -> {
            if (task.isBusy()) {
                event.consume();
                String loss =
                        "The work would stop. A map resumes from its finished tiles if you run it again in the same folder.";
                dialogs.confirm("Quit before it is done?", loss, "Quit", stage::close);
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
        return background.isIdle();
    }

    void showError(Throwable error) {
        dialogs.showError("Something went wrong", error);
    }

    void showStart() {
        StartPage page = new StartPage(this::runSample, this::newRun, this::choose, folder -> open(folder, null));
        display(page);
        page.focus();
        listing.submit(recent::list, page::list);
    }

    /** The current run stays open if the folder cannot be opened. */
    void open(Path folder, @Nullable Path movedDem) {
        opening.submit(() -> OpenRun.of(folder, movedDem), opened -> show(opened, map(opened)));
    }

    /** Shows the map alone first, since a JavaFX that has just started needs a second to build the panels. */
    void showMapFirst(OpenRun opened) {
        MapView map = map(opened);
        display(Panes.placeholder(
                map,
                RunRequest.hasOwnRegions(opened.data().siting())
                        || opened.data().run().kind() != RunKind.MAP,
                stage));
        map.onFirstPicture(() -> background.afterDrawing(() -> show(opened, map)));
    }

    private MapView map(OpenRun opened) {
        MapView map =
                new MapView(opened.data(), background, error -> dialogs.showError("The map cannot be drawn", error));
        map.setLayerStyle(opened.first());
        return map;
    }

    private void show(OpenRun opened, MapView map) {
        Path folder = opened.data().run().folder();
        Runnable findDem = () -> dialogs.chooseFile("The run's terrain", folder).ifPresent(dem -> open(folder, dem));
        OpenPage page = OpenPage.of(opened, map, background, dialogs, findDem);
        if (run != null) {
            run.close();
        }
        run = page;
        back();
        if (remembers) {
            listing.submit(() -> recent.add(folder), noted -> {});
        }
    }

    /** Sends each file to the field or page that fits its content. */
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
                    target.setFile(kinds.get(i), whole.get(i));
                }
            }
        });
    }

    /** A file that cannot be read as it is goes to the dialog, which shows the error and has the options. */
    private void dropSites(RunPage page, SitesFile file) {
        background
                .newQueue(error -> SitesDialog.show(dialogs, background, file, page::addSites))
                .submit(() -> file.read(new Notices()), table -> page.addSites(file));
    }

    /** A form that was left half filled is shown again. */
    private RunForm newRun() {
        if (form == null) {
            Path folder = folders.runFolders("run")
                    .filter(each -> !Files.exists(each.resolve("run.json")))
                    .findFirst()
                    .orElseThrow();
            form = new RunForm(dialogs, background, folder, this::start, this::back);
        }
        display(form);
        form.focus();
        return form;
    }

    private void changeRun() {
        onRun(page -> {
            MapSpec spec = page.data().spec().orElse(null);
            if (spec == null) {
                String reason = "It was made by an older Tiltmap, which did not record its settings. Make a new run.";
                dialogs.showMessage("This run cannot be changed", reason, () -> {});
            } else {
                form = null;
                newRun().fill(spec, page.scenario(), page.sitesFile().orElse(null));
            }
        });
    }

    private void runSample() {
        Stream<RunRequest> requests = folders.runFolders("algeria-sample")
                .map(folder -> RunRequest.sample(folders.program(), folder))
                .filter(RunRequest::replacesNothingElse);
        opening.submit(() -> requests.findFirst().orElseThrow(), this::start);
    }

    private void start(RunRequest request) {
        Function<ProgressTask.Monitor, OpenRun> work = monitor -> {
            request.run(stage -> monitor.stages().apply(title(stage)), monitor.notices());
            return OpenRun.of(request.folder(), null);
        };
        Consumer<OpenRun> done = opened -> {
            if (frame.getCenter() instanceof RunForm) {
                form = null;
            }
            show(opened, map(opened));
        };
        task.run("Making the map", "The run stopped", work, done, () -> {
            if (frame.getCenter() instanceof RunForm shown) {
                shown.setStatus("Cancelled. Run it again to resume where it stopped.");
            }
        });
    }

    private static String title(RunStage stage) {
        return switch (stage) {
            case KILOBYTES -> "Downloading";
            case CLIMATE_STEPS -> "Reading the climate";
            case CELLS_CUT_INTO_PLANTS -> "Finding plants";
            case CELLS_COMPARED -> "Comparing the land";
            default -> "Computing the yields";
        };
    }

    private void choose() {
        Path near = run == null ? folders.runs() : run.data().run().folder().getParent();
        dialogs.chooseFolder("Open a run's folder", near).ifPresent(folder -> open(folder, null));
    }

    private void addSites() {
        onRun(page -> SitesDialog.show(dialogs, background, page.sitesFile().orElse(null), page::addSites));
    }

    private void export() {
        onRun(page -> new ExportDialog(page.selection(), dialogs, task, folders, (file, message) -> {
                    exports = file.resolveSibling("");
                    page.setStatus(message);
                })
                .show(exports));
    }

    private void showKeys() {
        dialogs.showMessage("Keys", KEYS, () -> {});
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
        boolean onMap = page instanceof OpenPage;
        Controls.show(toMap, run != null && !onMap);
        List.of(change, addSites, export).forEach(button -> Controls.show(button, page instanceof RunPage));
        name.setText(
                run != null && onMap ? String.valueOf(run.data().run().folder().getFileName()) : "");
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
