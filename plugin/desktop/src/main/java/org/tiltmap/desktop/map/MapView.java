package org.tiltmap.desktop.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.run.CellValues;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.store.RunKind;

/**
 * The map, moved by mouse, touchpad or keys. Pictures are painted in the background; until the next is ready, the
 * last is moved and stretched into place, so the map responds at once even on a slow disk.
 */
public final class MapView extends StackPane {
    private static final double MAX_PIXELS_PER_CELL = 120;
    private static final double KEY_PIXELS = 80;
    /** A typical height. Using the actual one would move the map with each layer. */
    private static final double LEGEND_HEIGHT = 110;

    private static final long RELIEF_NANOS = 120_000_000L;

    /**
     * Receives events of the pointer, or of the cross that replaces it for the keyboard. Points are cell coordinates.
     */
    public interface Listener {
        void pointed(@Nullable Point2D cell);

        /** @param site the dot under the pointer, if there is one */
        void picked(Point2D cell, Overlay.@Nullable Dot site);
    }

    private record Frame(BufferedImage image, Viewport view, LayerStyle style, List<ReliefTiles.Tile> unshaded) {}

    private final RunData data;

    private final BackgroundQueue painting;
    private final BackgroundQueue shading;
    private final CellPainter cells;
    private final OverlayPainter overlayPainter = new OverlayPainter();
    private final ImageView picture = new ImageView();
    private final Legend legend = new Legend();
    private final ScaleBar scaleBar = new ScaleBar();
    private final SVGPath cross = new SVGPath();
    private Viewport view;
    private Overlay overlay = Overlay.NONE;
    private @Nullable LayerStyle style;
    private @Nullable Grid grid;
    private @Nullable ReliefTiles relief;
    private volatile @Nullable Frame shown;
    private Optional<Listener> listener = Optional.empty();
    private Runnable firstPicture = () -> {};
    private boolean shaded = true;
    private boolean fitted = true;
    private double dragX;
    private double dragY;

    public MapView(RunData data, BackgroundWork background, Consumer<Throwable> onError) {
        this.data = data;
        this.painting = background.newQueue(error -> {
            // Otherwise every move of the map would report the error again.
            style = null;
            onError.accept(error);
            firstPictureDone();
        });
        this.shading = background.newQueue(error -> {
            relief = null;
            data.notices().add("The relief cannot be drawn. " + Labels.errorText(error));
        });
        this.cells = new CellPainter(data.extent());
        this.view = new Viewport(0, 0, 1, data.cellAspect(), 0, 0);
        setId("map");
        getStyleClass().add("map");
        setAccessibleText(
                "Map. Arrows move it, plus and minus zoom, Home shows all of it, and Enter picks the place in the middle.");
        setFocusTraversable(true);
        setMinSize(260, 200);
        setPrefSize(600, 400);
        setPadding(new Insets(10));
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        picture.setManaged(false);
        picture.setSmooth(false);
        cross.setContent("M0 11h8v2h-8z M16 11h8v2h-8z M11 0h2v8h-2z M11 16h2v8h-2z");
        cross.setStyle("-fx-fill: black; -fx-stroke: white; -fx-stroke-type: outside;");
        cross.setVisible(false);
        Node buttons = buttons();
        setAlignment(legend, Pos.BOTTOM_LEFT);
        setAlignment(scaleBar, Pos.TOP_LEFT);
        setAlignment(buttons, Pos.TOP_RIGHT);
        getChildren().addAll(picture, cross, legend, scaleBar, buttons);
        layoutBoundsProperty().addListener((property, was, now) -> resized());
        listenToMouse();
        setOnKeyPressed(this::key);
        setOnKeyTyped(this::typed);
        focusedProperty().addListener((property, was, now) -> cross.setVisible(now && isFocusVisible()));
    }

    public Viewport viewport() {
        return view;
    }

    public void setListener(Listener next) {
        listener = Optional.of(next);
    }

    /** The action also runs if the first picture fails. */
    public void onFirstPicture(Runnable action) {
        firstPicture = action;
    }

    public void setLayerStyle(LayerStyle next) {
        style = next;
        repaint();
    }

    public void setOverlay(Overlay next) {
        overlay = next;
        repaint();
    }

    public void setGrid(Grid known) {
        grid = known;
        scaleBar.show(view, grid);
    }

    public void setHillshade(CellValues hillshade) {
        relief = new ReliefTiles(hillshade, data.run().kind() == RunKind.ROOFS);
        repaint();
    }

    public void setShaded(boolean on) {
        shaded = on;
        repaint();
    }

    /** Moves only if some of the cells are out of sight. */
    public void reveal(Rectangle2D box) {
        if (!view.cells().contains(box.getMinX(), box.getMinY())
                || !view.cells().contains(box.getMaxX(), box.getMaxY())) {
            Viewport holding = box.isEmpty() ? view : view.fitting(box, 0.85);
            move(holding.zoom() < view.zoom() ? holding : view.centred(box.getCenterX(), box.getCenterY()));
        }
    }

    public void zoomTo(Rectangle2D box) {
        if (!box.isEmpty()) {
            move(view.fitting(box, 0.85));
        }
    }

    public MapImage mapImage() {
        List<String> stylesheets = List.copyOf(getScene().getStylesheets());
        return new MapImage(data.extent(), view, overlay, shaded ? relief : null, grid, stylesheets);
    }

    /** Public so that the window can call it when the screen's density changes. */
    public void repaint() {
        LayerStyle painted = style;
        if (painted == null || view.width() < 1 || view.height() < 1 || getScene() == null) {
            return;
        }
        MapImage content = mapImage();
        double scale =
                getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
        painting.submit(() -> paint(content, painted, scale), this::show);
    }

    private Frame paint(MapImage content, LayerStyle painted, double scale) {
        Frame last = shown;
        BufferedImage image = ImageTransfer.canvas(content.view(), scale, last == null ? null : last.image());
        List<ReliefTiles.Tile> unshaded = cells.paint(image, content.view(), painted, content.relief());
        overlayPainter.paint(image, content.view(), content.overlay());
        return new Frame(image, content.view(), painted, unshaded);
    }

    public void stop() {
        style = null;
        painting.cancel();
        shading.cancel();
    }

    private void show(Frame frame) {
        Frame last = shown;
        if (last == null || !last.style().equals(frame.style())) {
            legend.show(frame.style());
        }
        shown = frame;
        ImageTransfer.show(frame.image(), picture);
        place();
        firstPictureDone();
        ReliefTiles tiles = relief;
        if (tiles != null && !frame.unshaded().isEmpty()) {
            shading.submit(
                    () -> {
                        long start = System.nanoTime();
                        frame.unshaded().stream()
                                .takeWhile(tile -> System.nanoTime() - start < RELIEF_NANOS)
                                .forEach(tiles::load);
                        return tiles;
                    },
                    loaded -> repaint());
        }
    }

    private void firstPictureDone() {
        firstPicture.run();
        firstPicture = () -> {};
    }

    private void place() {
        Frame frame = shown;
        if (frame != null) {
            Viewport painted = frame.view();
            double stretch = view.zoom() / painted.zoom();
            picture.setX(snapPositionX(view.x(painted.column(0))));
            picture.setY(snapPositionY(view.y(painted.row(0))));
            picture.setFitWidth(painted.width() * stretch);
            picture.setFitHeight(painted.height() * stretch);
        }
    }

    private void resized() {
        view = view.sized(getWidth(), getHeight());
        if (fitted) {
            fit();
        } else {
            move(view);
        }
    }

    private void fit() {
        move(whole());
        fitted = true;
    }

    private Viewport whole() {
        Window area = data.valueBounds();
        Rectangle2D box = new Rectangle2D.Double(area.column(), area.row(), area.width(), area.height());
        return view.fitting(box, 0.95).clearing(box, legend.getPrefWidth() + 16, LEGEND_HEIGHT);
    }

    /** The middle of the pane stays on the grid, so that the map cannot be lost. */
    private void move(Viewport next) {
        fitted = false;
        view = next.centred(
                Math.max(0, Math.min(data.extent().width() - 0.01, next.column())),
                Math.max(0, Math.min(data.extent().height() - 0.01, next.row())));
        place();
        scaleBar.show(view, grid);
        repaint();
    }

    private void zoom(double factor, double x, double y) {
        double minZoom = whole().zoom() / 2;
        move(view.zoomed(
                Math.max(minZoom, Math.min(Math.max(MAX_PIXELS_PER_CELL, 2 * minZoom), view.zoom() * factor)), x, y));
    }

    private void zoom(double factor) {
        zoom(factor, view.width() / 2, view.height() / 2);
    }

    private Node buttons() {
        SVGPath corners = new SVGPath();
        corners.setContent("M0 0h5v2h-3v3h-2z M7 0h5v5h-2v-3h-3z M0 7h2v3h3v2h-5z M10 7h2v5h-5v-2h3z");
        Button all = tool("zoom-all", "", "Show the whole map (Home)", this::fit);
        all.setGraphic(corners);
        Button in = tool("zoom-in", "+", "Zoom in (+)", () -> zoom(2));
        Button out = tool("zoom-out", "\u2212", "Zoom out (\u2212)", () -> zoom(0.5));
        VBox box = new VBox(4, in, out, all);
        box.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        return box;
    }

    private static Button tool(String id, String sign, String meaning, Runnable action) {
        Button button = Controls.button(id, sign, action, "zoom");
        button.setTooltip(new Tooltip(meaning));
        button.setAccessibleText(meaning);
        button.setFocusTraversable(false);
        return button;
    }

    private void listenToMouse() {
        setOnMousePressed(event -> {
            requestFocus();
            cross.setVisible(false);
            dragX = event.getX();
            dragY = event.getY();
        });
        setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                setCursor(Cursor.CLOSED_HAND);
                move(view.dragged(event.getX() - dragX, event.getY() - dragY));
                dragX = event.getX();
                dragY = event.getY();
            }
        });
        setOnMouseReleased(event -> setCursor(Cursor.DEFAULT));
        setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                pick(event.getX(), event.getY());
            }
        });
        setOnMouseMoved(event -> point(cell(event.getX(), event.getY())));
        setOnMouseExited(event -> point(null));
        setOnScroll(event ->
                zoom(Math.pow(1.5, Math.max(-2, Math.min(2, event.getDeltaY() / 40))), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    private void key(KeyEvent event) {
        double pixels = event.isShiftDown() ? KEY_PIXELS / 10 : KEY_PIXELS;
        switch (event.getCode()) {
            case LEFT -> move(view.dragged(pixels, 0));
            case RIGHT -> move(view.dragged(-pixels, 0));
            case UP -> move(view.dragged(0, pixels));
            case DOWN -> move(view.dragged(0, -pixels));
            case PAGE_UP -> zoom(2);
            case PAGE_DOWN -> zoom(0.5);
            case HOME -> fit();
            case ENTER, SPACE -> pick(view.width() / 2, view.height() / 2);
            default -> {
                return;
            }
        }
        event.consume();
        cross.setVisible(true);
        point(new Point2D.Double(view.column(), view.row()));
    }

    /** By character, since the keys for these differ between layouts. */
    private void typed(KeyEvent event) {
        switch (event.getCharacter()) {
            case "+", "=" -> zoom(2);
            case "-" -> zoom(0.5);
            default -> {}
        }
    }

    private void pick(double x, double y) {
        ToDoubleFunction<Overlay.Dot> pixels = dot ->
                Math.hypot(view.x(dot.cell().getX()) - x, view.y(dot.cell().getY()) - y);
        Overlay.Dot site = overlay.sites().stream()
                .filter(dot -> pixels.applyAsDouble(dot) <= 5)
                .min(Comparator.comparingDouble(pixels))
                .orElse(null);
        listener.ifPresent(each -> each.picked(cell(x, y), site));
    }

    private void point(@Nullable Point2D cell) {
        listener.ifPresent(each -> each.pointed(cell));
    }

    private Point2D cell(double x, double y) {
        return new Point2D.Double(view.column(x), view.row(y));
    }
}
