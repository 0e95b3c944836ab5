package org.tiltmap.desktop.explore;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.tiltmap.desktop.controls.Controls;

/** The layout of an open run: controls on the left, the map above its tables, and text on the right. */
public final class Panes extends SplitPane {
    private static final double LEFT_SHARE = 0.185;
    private static final double RIGHT_SHARE = 0.255;
    private static final double MAP_SHARE = 0.72;

    private final TabPane side = new TabPane();
    private final SplitPane middle = new SplitPane();

    Panes(Node layers, List<CheckBox> switches, Node sliders, Node map, Region summary, Region place) {
        GridPane toggles = Controls.styled(new GridPane(24, 5), "ruled");
        toggles.setPadding(new Insets(8, 14, 8, 14));
        for (int i = 0; i < switches.size(); i++) {
            toggles.add(switches.get(i), i % 2, i / 2);
        }
        Label heading = Controls.line("Map of", "subheading");
        heading.setPadding(new Insets(10, 14, 3, 14));
        ScrollPane left = Controls.scrolling(new VBox(heading, Controls.growing(layers), toggles, sliders));
        left.setFitToHeight(true);
        left.setMinWidth(250);
        ScrollPane charts = Controls.scrolling(place);
        charts.setFocusTraversable(true);
        side.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        side.getTabs().addAll(new Tab("Summary", Controls.scrolling(summary)), new Tab("Place", charts));
        side.setMinWidth(330);
        middle.setOrientation(Orientation.VERTICAL);
        middle.getItems().add(map);
        // A split pane would take a loss of height from both parts alike, and leave little map.
        middle.heightProperty()
                .addListener((property, was, now) -> Platform.runLater(() -> middle.setDividerPositions(MAP_SHARE)));
        getItems().addAll(left, middle, side);
        // The extra space of a wider window goes to the map.
        setResizableWithParent(left, false);
        setResizableWithParent(side, false);
        setDividerPositions(LEFT_SHARE, 1 - RIGHT_SHARE);
    }

    /** The map in its final position, with empty space where the other panels will be. */
    public static Node placeholder(Node map, boolean withTables, Stage stage) {
        StackPane placeholder = new StackPane(map);
        double below = 23 + (withTables ? (1 - MAP_SHARE) * (stage.getHeight() - 66) : 0);
        placeholder.setPadding(new Insets(0, RIGHT_SHARE * stage.getWidth(), below, LEFT_SHARE * stage.getWidth()));
        return placeholder;
    }

    void showBelow(Node tables) {
        if (!middle.getItems().contains(tables)) {
            middle.getItems().add(tables);
            middle.setDividerPositions(MAP_SHARE);
        }
    }

    void showPlace() {
        side.getSelectionModel().select(1);
    }

    void namePlace(String title) {
        side.getTabs().get(1).setText(title);
    }
}
