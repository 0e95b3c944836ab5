package org.tiltmap.desktop.controls;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** The small controls of which every page is made. Text is only ever shown as text. */
public final class Controls {
    private Controls() {}

    /** Text that wraps, and is never cut short. */
    public static Label text(String text, String... styles) {
        Label label = line(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    public static Label line(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** Text that takes no space while it is empty. */
    public static Label optional(String... styles) {
        Label label = text("", styles);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public static Button button(String id, String text, Runnable action, String... styles) {
        Button button = styled(new Button(text), styles);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());

        return button;
    }

    /** A large figure above its caption. */
    public static Node card(String id, String figure, String meaning) {
        Label value = line(figure, "figure");
        value.setId(id);
        value.setMinWidth(Region.USE_PREF_SIZE);
        VBox card = styled(new VBox(value, text(meaning, "note")), "card");
        card.setPrefWidth(100);
        HBox.setHgrow(card, Priority.ALWAYS);
        return card;
    }

    public static HBox row(double spacing, Node... children) {
        HBox row = new HBox(spacing, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Fills the free space of a row. */
    public static Node gap() {
        return growing(new Region());
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Scrolls up and down, and follows the keyboard's focus. */
    public static ScrollPane scrolling(Region content) {
        return scrolling(new ScrollPane(content));
    }

    static ScrollPane scrolling(ScrollPane pane) {
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.addEventHandler(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                reveal(pane, pane.getScene().getFocusOwner());
            }
        });
        return pane;
    }

    public static void reveal(ScrollPane pane, Node node) {
        pane.applyCss();
        pane.layout();
        Bounds box = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double seen = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - seen;
        double top = pane.getVvalue() * hidden;
        if (hidden > 0 && !node.equals(pane) && (box.getMinY() < top || box.getMaxY() > top + seen)) {
            pane.setVvalue(Math.max(0, Math.min(1, (box.getCenterY() - seen / 2) / hidden)));
        }
    }

    /** A column of a readable width in the middle of a page. */
    public static ScrollPane page(VBox column, double width) {
        column.setMaxWidth(width);
        column.setPadding(new Insets(28, 24, 28, 24));
        StackPane centred = new StackPane(column);
        centred.setAlignment(Pos.TOP_CENTER);
        return scrolling(centred);
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void setStyled(Node node, String style, boolean on) {
        node.getStyleClass().removeAll(style);
        if (on) {
            node.getStyleClass().add(style);
        }
    }

    public static void acceptDrops(Node node, Consumer<List<Path>> receiver) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        node.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!files.isEmpty());
            event.consume();
            if (!files.isEmpty()) {
                receiver.accept(files);
            }
        });
    }

    public static Color colour(int rgb) {
        return Color.rgb(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }
}
