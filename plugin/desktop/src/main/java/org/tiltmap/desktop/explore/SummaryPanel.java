package org.tiltmap.desktop.explore;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.application.Application;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.report.MoneyWords;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.store.Caveat;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.StoredRun;

/** The run's main result in plain words, and all that it assumed or guessed. */
final class SummaryPanel extends VBox {

    private static final String WHERE_TO_CHANGE =
            "\u201cChange this run\u201d has every field and assumption that these notes name.";
    private static final String WHERE_TO_CHANGE_ROOFS =
            "For other prices or files, run `tiltmap roofs` again. The run's folder has the tables for a GIS.";
    private static final String GLOSSARY = """
            A kWp is a kilowatt of panels, about five square metres. Net value, or net present value, is what they \
            earn over their life less what they cost, in today's money. At the break-even price it is zero.""";

    final HeadlinePanel headlinePanel;
    private final Label placeholders = Controls.named("placeholders", Controls.optional("warning"));
    private final VBox notes = new VBox(6);
    private final Button findTerrain;
    private final List<InputFile> inputs;
    private final boolean hasSliders;
    private final Set<String> shownNotices = new HashSet<>();

    SummaryPanel(RunData data, Runnable findDem) {
        StoredRun run = data.run();
        headlinePanel = new HeadlinePanel(String.valueOf(run.folder().getFileName()));
        inputs = run.inputs();
        boolean roofs = run.kind() == RunKind.ROOFS;
        hasSliders = run.origin().climate() != null && !roofs;
        findTerrain =
                Controls.button("find-terrain", FieldWording.label(Setting.MOVED_DEM) + "\u2026", findDem, "small");
        Controls.show(findTerrain, false);
        getStyleClass().add("panel");
        setStyle("-fx-spacing: 12;");
        getChildren()
                .addAll(
                        headlinePanel,
                        Controls.text(
                                roofs
                                        ? "Click a building on the map for its own answer."
                                        : "Click any place on the map for its best tilt, yield and cash flow."),
                        Controls.line("Before you decide", "subheading"),
                        placeholders,
                        notes,
                        findTerrain,
                        Controls.text(roofs ? WHERE_TO_CHANGE_ROOFS : WHERE_TO_CHANGE, "note"),
                        Controls.line("What the words mean", "subheading"),
                        Controls.text(GLOSSARY, "note"));
        Path report = run.folder().resolve(SitingPipeline.REPORT);
        // A run of sites alone stores a report of the box around them. Export gives that of the sites.
        if (Files.exists(report) && !RunRequest.isAroundSites(data.siting())) {
            Label where = Controls.optional("note");
            Runnable open = () -> {
                // JavaFX does not report whether it found a browser.
                where.setText("If no browser opens, the report is " + report + ".");
                browse(report);
            };
            Button read = Controls.button("open-report", "Read the stored run's report", open, "small");
            getChildren().addAll(2, List.of(read, where));
        }
        // The sliders change which prices are placeholders.
        run.caveats().stream()
                .filter(caveat -> (roofs || caveat.kind() != Caveat.Kind.PLACEHOLDERS)
                        && !RunRequest.isAroundSites(data.siting()))
                .forEach(caveat -> notes.getChildren()
                        .add(Controls.named(
                                "caveat-" + Text.word(caveat.kind()), Controls.text(caveat.text(), "warning"))));
        run.notices().forEach(this::note);
        showPlaceholders(run.scenario());
    }

    /** JavaFX reaches the browser only through an application, which need not be running. */
    private static void browse(Path page) {
        new Application() {
            @Override
            public void start(Stage unused) {}
        }.getHostServices().showDocument(page.toUri().toString());
    }

    void warn(String notice) {
        if (shownNotices.add(notice)) {
            notes.getChildren().add(0, Controls.text(notice, "warning"));
        }
    }

    void note(String notice) {
        if (shownNotices.add(notice)) {
            String withoutFolders = notice;
            for (InputFile input : inputs) {
                withoutFolders = withoutFolders.replace(input.path().toString(), TextFile.nameOf(input.path()));
            }
            notes.getChildren().add(Controls.text(withoutFolders, "note"));
        }
    }

    void offerToFindTerrain() {
        Controls.show(findTerrain, true);
    }

    void showPlaceholders(Scenario scenario) {
        placeholders.setText(new MoneyWords(scenario)
                .placeholders()
                .filter(unused -> hasSliders)
                .map(Caveat::text)
                .orElse(""));
    }
}
