package org.tiltmap.desktop.explore;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Setting;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.StoredRun;

/** The run's answer in plain words, and all that it assumed or guessed. */
final class SummaryPanel extends VBox {

    final HeadlinePanel answer;
    private final Label placeholders = Controls.named("placeholders", Controls.optional("warning"));
    private final VBox notes = new VBox(6);
    private final Button findTerrain;
    private final List<InputFile> inputs;
    private final boolean hasMoney;
    private final Set<String> told = new HashSet<>();

    SummaryPanel(RunData atlas, Runnable findDem) {
        StoredRun run = atlas.run();
        answer = new HeadlinePanel(String.valueOf(run.folder().getFileName()));
        inputs = run.inputs();
        hasMoney = run.origin().climate() != null;
        findTerrain =
                Controls.button("find-terrain", FieldWording.label(Setting.MOVED_DEM) + "\u2026", findDem, "small");
        Controls.show(findTerrain, false);
        getStyleClass().add("panel");
        setStyle("-fx-spacing: 12;");
        getChildren()
                .addAll(
                        answer,
                        Controls.text("Click any place on the map for its best tilt, its sun and its cash flow."),
                        Controls.line("Before you decide", "subheading"),
                        placeholders,
                        notes,
                        findTerrain,
                        Controls.text(
                                "\u201cChange this run\u201d has every field and assumption that these notes name.",
                                "note"),
                        Controls.line("What the words mean", "subheading"),
                        Controls.text(
                                "A kWp is a kilowatt of panels, about five square metres. Net value, or net present value, is what"
                                        + " they earn over their life less what they cost, in today's money. At the break-even price it is"
                                        + " zero.",
                                "note"));
        Path report = run.folder().resolve(SitingPipeline.REPORT);
        // A run of sites alone stores a report of the box round them. Export gives that of the sites.
        if (Files.exists(report) && !RunRequest.isRoundSites(atlas.siting())) {
            Label where = Controls.optional("note");
            Runnable open = () -> {
                // JavaFX does not tell whether it found a browser.
                where.setText("If no browser opens, the report is " + report + ".");
                browse(report);
            };
            getChildren()
                    .addAll(
                            2,
                            List.of(
                                    Controls.button("open-report", "Read the stored run's report", open, "small"),
                                    where));
        }
        run.notices().forEach(notice -> note(notice, "note"));
        assume(run.scenario());
    }

    /** JavaFX reaches the browser only through an application, which need not be running. */
    private static void browse(Path page) {
        new Application() {
            @Override
            public void start(Stage unused) {}
        }.getHostServices().showDocument(page.toUri().toString());
    }

    void warn(String notice) {
        note(notice, "warning");
    }

    void note(String notice, String style) {
        if (told.add(notice)) {
            notes.getChildren()
                    .add(
                            style.equals("warning") ? 0 : notes.getChildren().size(),
                            Controls.text(style.equals("warning") ? notice : withoutFolders(notice), style));
        }
    }

    private String withoutFolders(String notice) {
        String shorter = notice;
        for (InputFile input : inputs) {
            shorter = shorter.replace(
                    input.path().toString(), String.valueOf(input.path().getFileName()));
        }
        return shorter;
    }

    void offerToFindTerrain() {
        Controls.show(findTerrain, true);
    }

    void assume(Scenario scenario) {
        List<WhatIfParameter> unset = Stream.of(WhatIfParameter.PRICE, WhatIfParameter.CAPEX, WhatIfParameter.CARBON)
                .filter(lever -> hasMoney
                        && !lever.isOverruled(scenario)
                        && scenario.text(lever.key()).equals(lever.key().defaultText()))
                .toList();
        String figures = Stream.of(Labels.levers(unset, scenario), hasMoney ? upkeep(scenario) : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        placeholders.setText(figures.isEmpty() ? "" : "Put in local figures for these placeholders: " + figures + ".");
    }

    /** No slider moves it, so in another currency it is easily left at a figure that means next to nothing. */
    private static String upkeep(Scenario scenario) {
        return MoneyKeys.leftInDollars(scenario).contains(MoneyKeys.OPEX)
                ? "upkeep " + scenario.text(MoneyKeys.OPEX) + "\u00a0"
                        + Amounts.of(scenario).perKwp() + " a year"
                : "";
    }
}
