package org.tiltmap.desktop.start;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.tiltmap.desktop.controls.Controls;

/** The first page: it offers the sample, a new run and earlier runs. */
public final class StartPage extends StackPane {
    private final VBox recent = Controls.named("recent", new VBox(6));
    private final Consumer<Path> open;
    private final Button sample;

    public StartPage(Runnable runSample, Runnable newRun, Runnable choose, Consumer<Path> open) {
        this.open = open;
        this.sample =
                choice("sample", "Try the sample", "Algeria's provinces and towns. It takes a few seconds.", runSample);
        Button own = choice("start-new", "New run", "Map your own terrain, regions or sites, at your prices.", newRun);
        Button old = choice("start-open", "Open a run", "Choose the folder of a run that was made earlier.", choose);
        HBox choices = new HBox(14, sample, own, old);
        VBox.setMargin(choices, new Insets(10, 0, 0, 0));
        Label drop =
                Controls.line("Or drop terrain, regions, sites, a climate or a run's folder here.", "soft", "drop");
        drop.setMaxWidth(Double.MAX_VALUE);
        Label title = Controls.text("Where does solar power pay?", "title");
        String lead = "Tiltmap finds the best angle for solar panels at every place of an area,"
                + " and what they would yield, earn and save in CO\u2082.";
        VBox column = new VBox(14, title, Controls.text(lead, "lead"), choices, drop, recent);
        ScrollPane page = Controls.page(column, 860);
        column.setPadding(new Insets(64, 24, 28, 24));
        getChildren().add(page);
    }

    public void focus() {
        sample.requestFocus();
    }

    public void list(List<Path> folders) {
        recent.getChildren().clear();
        if (!folders.isEmpty()) {
            recent.getChildren().add(Controls.line("Recent runs", "heading"));
            recent.setPadding(new Insets(12, 0, 0, 0));
        }
        for (Path folder : folders) {
            Button button = Controls.button("recent-" + recent.getChildren().size(), "", () -> open.accept(folder));
            Label name = Controls.line(String.valueOf(folder.getFileName()), "subheading");
            name.setMinWidth(USE_PREF_SIZE);
            button.setGraphic(Controls.row(14, name, Controls.line(String.valueOf(folder.getParent()), "note")));
            button.setAccessibleText("Open " + folder);
            button.setMinWidth(0);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setAlignment(Pos.CENTER_LEFT);
            recent.getChildren().add(button);
        }
    }

    private static Button choice(String id, String title, String meaning, Runnable action) {
        Button button = Controls.growing(Controls.button(id, meaning, action, "choice"));
        button.setGraphic(Controls.line(title, "heading", "subheading"));
        button.setContentDisplay(ContentDisplay.TOP);
        button.setGraphicTextGap(8);
        button.setWrapText(true);
        button.setTextAlignment(TextAlignment.CENTER);
        button.setAccessibleText(title + ". " + meaning);
        button.setMinSize(0, 120);
        button.setPrefSize(1, 120);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
