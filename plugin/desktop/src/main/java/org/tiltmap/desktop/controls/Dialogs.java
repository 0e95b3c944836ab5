package org.tiltmap.desktop.controls;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;

/** Dialogs drawn over the page inside the window, so that they need no window manager and are never hidden. */
public final class Dialogs {

    /** A dialog's padding, left and right together. */
    private static final int SIDES = 44;

    private final StackPane root;
    private final Set<String> shownErrors = new HashSet<>();

    /** @param root its first child is the page */
    public Dialogs(StackPane root) {
        this.root = root;
    }

    /**
     * @param buttons the first closes the dialog before its own action and is what Escape does; the last has the focus
     * @return closes the dialog
     */
    public Runnable show(String title, Region content, double width, Button... buttons) {
        Node focused = root.getScene().getFocusOwner();
        HBox foot = new HBox(8, buttons);
        foot.setAlignment(Pos.CENTER_RIGHT);
        ScrollPane body = Controls.scrolling(new ScrollPane(content) {
            /** By default it would measure wrapped text as one line. */
            @Override
            protected double computePrefHeight(double unknownWidth) {
                return Math.ceil(content.prefHeight(width - SIDES)) + 2;
            }
        });
        content.setPadding(new Insets(2));
        body.setMinHeight(0);
        VBox card = Controls.styled(
                new VBox(Controls.named("dialog-title", Controls.text(title, "heading")), body, foot), "dialog");
        card.setMaxSize(width, Region.USE_PREF_SIZE);
        StackPane backdrop = Controls.styled(new StackPane(card), "backdrop");
        // From the top, so that the controls stay under the pointer when the dialog grows.
        backdrop.setAlignment(Pos.TOP_CENTER);
        backdrop.paddingProperty()
                .bind(root.heightProperty()
                        .map(height -> new Insets(Math.max(16, (height.doubleValue() - 520) / 3), 16, 16, 16)));
        backdrop.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                buttons[0].fire();
            }
        });
        root.getChildren().add(backdrop);
        backdrop.applyCss();
        enableTop();
        buttons[buttons.length - 1].requestFocus();
        Runnable close = () -> {
            if (root.getChildren().remove(backdrop)) {
                enableTop();
                if (focused != null) {
                    focused.requestFocus();
                }
            }
        };
        buttons[0].addEventFilter(ActionEvent.ACTION, event -> close.run());
        return close;
    }

    public boolean isShowing() {
        return root.getChildren().size() > 1;
    }

    /** The same error is not shown twice at once. */
    @SuppressWarnings("CatchAndPrintStackTrace")
    public void showError(String title, Throwable error) {
        if (!(error instanceof BadInputException)) {
            error.printStackTrace();
        }
        String message = Labels.errorText(error);
        if (shownErrors.add(message)) {
            showMessage(title, message, () -> shownErrors.remove(message));
        }
    }

    public void showMessage(String title, String message, Runnable then) {
        show(title, body(message), 540, Controls.button("dialog-ok", "OK", then, "primary"));
    }

    public void confirm(String title, String message, String verb, Runnable action) {
        Button no = Controls.button("dialog-no", "Cancel", () -> {});
        Button yes = Controls.button("dialog-yes", verb, action, "primary");
        Runnable close = show(title, body(message), 540, no, yes);
        yes.addEventFilter(ActionEvent.ACTION, event -> close.run());
        no.requestFocus();
    }

    public Optional<Path> chooseFile(String title, @Nullable Path near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(near));
        return Optional.ofNullable(chooser.showOpenDialog(root.getScene().getWindow()))
                .map(File::toPath);
    }

    public Optional<Path> chooseFolder(String title, @Nullable Path near) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(near));
        return Optional.ofNullable(chooser.showDialog(root.getScene().getWindow()))
                .map(File::toPath);
    }

    private static @Nullable File existing(@Nullable Path near) {
        Path folder = near == null ? null : near.toAbsolutePath();
        while (folder != null && !Files.isDirectory(folder)) {
            folder = folder.getParent();
        }
        return folder == null ? null : folder.toFile();
    }

    private static VBox body(String message) {
        return new VBox(Controls.named("dialog-text", Controls.text(message)));
    }

    private void enableTop() {
        List<Node> layers = root.getChildren();
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).setDisable(i < layers.size() - 1);
        }
    }
}
