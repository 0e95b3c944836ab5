package org.tiltmap.desktop;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.tiltmap.desktop.controls.Folders;
import org.tiltmap.desktop.map.MapView;
import org.tiltmap.desktop.map.Viewport;
import org.tiltmap.testing.Outside;

/** Someone at the real window, with a real pointer and keys. Every step waits for its effect, never for a time. */
final class User extends FxRobot implements AutoCloseable {
    private static final int TIMEOUT_S = 120;

    final Folders folders;
    final Stage stage;
    final MainWindow window;

    /** @param folder stands in for the home folder */
    User(Path folder) throws TimeoutException {
        needDisplay();
        folders = new Folders(Outside.project(""), folder.resolve("runs"), folder.resolve("settings"));
        FxToolkit.registerPrimaryStage();
        stage = ask(Stage::new);
        window = ask(() -> new MainWindow(stage, folders, true));
        interact(() -> {
            window.showStart();
            stage.show();
            stage.requestFocus();
        });
        targetWindow(stage);
        await(stage::isFocused);
        settle();
    }

    static void needDisplay() {
        String display = System.getenv("DISPLAY");
        Outside.need(
                !DesktopViewer.usesX11() || (display != null && !display.isBlank()), "a display, as under xvfb-run");
    }

    <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(1000L * TIMEOUT_S, question);
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(TIMEOUT_S, TimeUnit.SECONDS, () -> ask(condition));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "the window never reached the expected state; its dialog says: " + text("#dialog-text"), e);
        }
    }

    /** Until all background work is done and laid out. */
    void settle() {
        await(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return window.isIdle();
        });
    }

    /** Null if there is none. Call it on the window's thread, or after {@link #settle}. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    <T extends Node> T find(String selector) {
        return from(stage.getScene().getRoot())
                .lookup(selector)
                .match(Node::isVisible)
                .<T>tryQuery()
                .orElse(null);
    }

    /** Empty if there is none. */
    String text(String selector) {
        if (!Platform.isFxApplicationThread()) {
            return ask(() -> text(selector));
        }
        Node node = find(selector);
        return node instanceof Labeled label
                ? label.getText()
                : node instanceof TextInputControl field ? field.getText() : "";
    }

    void awaitText(String selector, String part) {
        try {
            await(() -> text(selector).contains(part));
        } catch (AssertionError e) {
            throw new AssertionError(selector + " says \"" + text(selector) + "\", and never " + part, e);
        }
    }

    double figure(String selector) {
        return Double.parseDouble(text(selector).replace('\u2212', '-').replaceAll(" .*|[^-.\\d]", ""));
    }

    /** Returns once the click has arrived. */
    void click(String selector) {
        await(() -> find(selector) != null && !find(selector).isDisabled());
        click(middle(selector));
    }

    void click(Point2D onScreen) {
        arrived(MouseEvent.MOUSE_RELEASED, 1, () -> {
            // Straight there: TestFX would glide, and wait at every step.
            robotContext().getMouseRobot().move(onScreen);
            clickOn(MouseButton.PRIMARY);
        });
    }

    /** Returns once the keys have arrived. TestFX would hold them while the window is busy, and they would repeat. */
    void keys(KeyCode... together) {
        arrived(
                KeyEvent.KEY_RELEASED,
                together.length,
                () -> interact(() -> {
                    Robot robot = new Robot();
                    KeyCode shortcut =
                            System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;
                    Deque<KeyCode> held = new ArrayDeque<>();
                    for (KeyCode key : together) {
                        held.push(key == KeyCode.SHORTCUT ? shortcut : key);
                        robot.keyPress(held.peek());
                    }
                    held.forEach(robot::keyRelease);
                }));
    }

    /** Replaces the text of a field. Typing itself is JavaFX's job, and is not tested. */
    void fill(String selector, String text) {
        interact(() -> {
            TextInputControl field = find(selector);
            field.requestFocus();
            field.setText(text);
        });
    }

    void open(Path run) {
        interact(() -> window.open(run, null));
        settle();
    }

    /** Where the middle of a cell is on the screen. */
    Point2D cell(int column, int row) {
        return ask(() -> {
            MapView map = find("#map");
            return map.localToScreen(
                    Math.round(map.viewport().x(column + 0.5)),
                    Math.round(map.viewport().y(row + 0.5)));
        });
    }

    Viewport viewport() {
        return ask(() -> this.<MapView>find("#map").viewport());
    }

    @Override
    public void close() {
        settle();
        interact(stage::close);
    }

    private Point2D middle(String selector) {
        return ask(() -> {
            for (int pass = 0; pass < 3; pass++) {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            }
            Node node = find(selector);
            return node.localToScreen(
                    node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
        });
    }

    private void arrived(EventType<?> type, int times, Runnable action) {
        AtomicInteger count = new AtomicInteger();
        EventHandler<Event> counter = event -> count.incrementAndGet();
        interact(() -> stage.addEventFilter(type, counter));
        action.run();
        await(() -> count.get() >= times);
        interact(() -> stage.removeEventFilter(type, counter));
    }
}
