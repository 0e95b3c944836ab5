package org.tiltmap.layers.render.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Thumbnail;

/**
 * A map for a page, with text large enough for a phone: cells, areas or dots in one scale's colours, with
 * boundaries, a legend and a scale bar. Shapes are given in the grid's cell coordinates, and drawn in the order given.
 */
public final class MapFigure {
    private static final int WIDTH = 960;
    private static final int MAX_MAP_HEIGHT = 800;
    private static final int MARGIN = 8;
    private static final int TOP = 50;
    private static final int BOTTOM = 150;
    private static final int FONT_SIZE = 24;
    private static final int MAX_NAME_LENGTH = 24;

    private static final Color MARKER = new Color(0x0072e0);
    private static final Color NODATA = new Color(0xdcdcdc);

    private final ColourScale scale;
    private final BufferedImage image;
    private final Graphics2D g;
    private final AffineTransform toPixels = new AffineTransform();
    private final Rectangle box;
    private final boolean flipped;
    private final double metresPerPixel;
    private final List<Rectangle2D> markerBoxes = new ArrayList<>();
    private final List<Rectangle2D> labelBoxes = new ArrayList<>();

    public MapFigure(String title, ColourScale scale, Window area, CellFrame frame) {
        this.scale = scale;
        double widthM = area.width() * Math.hypot(frame.columnEastM(), frame.columnNorthM());
        double heightM = area.height() * Math.hypot(frame.rowEastM(), frame.rowNorthM());
        metresPerPixel = Math.max(widthM / (WIDTH - 2 * MARGIN), heightM / MAX_MAP_HEIGHT);
        int width = (int) Math.max(1, Math.round(widthM / metresPerPixel));
        box = new Rectangle((WIDTH - width) / 2, TOP, width, (int) Math.max(1, Math.round(heightM / metresPerPixel)));
        flipped = Preview.isMirrored(frame);
        toPixels.translate(box.x, flipped ? box.getMaxY() : box.y);
        toPixels.scale(box.getWidth() / area.width(), (flipped ? -1 : 1) * box.getHeight() / area.height());
        toPixels.translate(-area.column(), -area.row());
        image = new BufferedImage(WIDTH, TOP + box.height + BOTTOM, BufferedImage.TYPE_INT_RGB);
        g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, WIDTH, image.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 28));
        g.setColor(Preview.INK);
        g.drawString(title, MARGIN, 30);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
        g.setClip(box.x - 2, box.y - 2, box.width + 4, box.height + 4);
    }

    /** Both thumbnails are of the same area. Where either has no data, the map is left as it is. */
    public MapFigure cells(Thumbnail thumbnail, Thumbnail mask) {
        for (int y = 0; y < box.height; y++) {
            double down = ((flipped ? box.height - 1 - y : y) + 0.5) / box.height;
            for (int x = 0; x < box.width; x++) {
                float value = thumbnail.at((x + 0.5) / box.width, down);
                if (!Float.isNaN(value + mask.at((x + 0.5) / box.width, down))) {
                    image.setRGB(box.x + x, box.y + y, scale.rgb(value));
                }
            }
        }
        return this;
    }

    /** Fills an area, in grey for NaN. */
    public void fill(Shape shape, double value) {
        g.setColor(colour(value));
        g.fill(toPixels.createTransformedShape(shape));
    }

    /** Fills an area with a class's colour. A faint edge parts it from its neighbours. */
    public void fillWith(Shape shape, int rgb) {
        Shape pixels = toPixels.createTransformedShape(shape);
        g.setColor(new Color(rgb));
        g.fill(pixels);
        g.setColor(pixels.getBounds().width > 8 ? new Color(rgb).darker() : new Color(rgb));
        g.setStroke(pen(0.8f));
        g.draw(pixels);
    }

    public void boundaries(List<? extends Shape> shapes) {
        g.setColor(new Color(0x55555f));
        g.setStroke(pen(shapes.size() > 300 ? 0.5f : 1.3f));
        shapes.forEach(shape -> g.draw(toPixels.createTransformedShape(shape)));
    }

    public void dot(Point2D at, double value) {
        Point2D centre = toPixels.transform(at, null);
        Shape dot = new Ellipse2D.Double(centre.getX() - 9, centre.getY() - 9, 18, 18);
        g.setColor(colour(value));
        g.fill(dot);
        g.setColor(Preview.INK);
        g.setStroke(pen(1));
        g.draw(dot);
    }

    /**
     * Text at a point, unless it would overlap an earlier label.
     *
     * @param above whether to put it above the point, so that it does not hide what it names
     */
    public void label(String text, Point2D at, boolean above) {
        labelAt(text, toPixels.transform(at, null), above);
    }

    private void labelAt(String text, Point2D centre, boolean above) {
        int width = g.getFontMetrics().stringWidth(text) + 12;
        int height = FONT_SIZE + 6;
        int left = (int) Math.max(box.x, Math.min(box.getMaxX() - width, centre.getX() - width / 2.0));
        int top = (int)
                Math.max(box.y, Math.min(box.getMaxY() - height, centre.getY() - (above ? height + 11 : height / 2.0)));
        Rectangle labelBox = new Rectangle(left, top, width, height);
        if (labelBoxes.stream().noneMatch(labelBox::intersects)
                && (above || markerBoxes.stream().noneMatch(labelBox::intersects))) {
            labelBoxes.add(labelBox);
            g.setColor(new Color(255, 255, 255, 225));
            g.fillRoundRect(left, top, width, height, 10, 10);
            g.setColor(Preview.INK);
            g.drawString(text, left + 6, top + FONT_SIZE);
        }
    }

    /** A region's name, unless it would overlap an earlier label or lies off the map. */
    public void name(String text, Point2D at, boolean movable) {
        if (box.contains(toPixels.transform(at, null))) {
            Font plain = g.getFont();
            g.setFont(plain.deriveFont(Font.ITALIC, FONT_SIZE - 2f));
            String shown = text.length() > MAX_NAME_LENGTH ? text.substring(0, MAX_NAME_LENGTH - 1) + "\u2026" : text;
            // A little above or below, if markers or other labels are in the way.
            Point2D centre = toPixels.transform(at, null);
            int placed = labelBoxes.size();
            for (int shift : movable ? new int[] {0, 36, -36, 72, -72} : new int[] {0}) {
                if (labelBoxes.size() == placed) {
                    labelAt(shown, new Point2D.Double(centre.getX(), centre.getY() + shift), false);
                }
            }
            g.setFont(plain);
        }
    }

    /** Whether a name would lie mostly on its own area. */
    public boolean isWideEnough(Shape area, String name) {
        return toPixels.createTransformedShape(area.getBounds2D()).getBounds2D().getWidth()
                > 0.7 * g.getFontMetrics().stringWidth(name);
    }

    /** Marks a place that is too small to see. Names keep clear of it. */
    public void marker(Point2D at) {
        Point2D centre = toPixels.transform(at, null);
        Shape dot = new Ellipse2D.Double(centre.getX() - 9, centre.getY() - 9, 18, 18);
        g.setColor(MARKER);
        g.fill(dot);
        g.setColor(Color.WHITE);
        g.setStroke(pen(2));
        g.draw(dot);
        markerBoxes.add(dot.getBounds2D());
    }

    /** Adds the legend and the scale bar. */
    public byte[] png(String unit) {
        g.setClip(null);
        int y = TOP + box.height + 44;
        int length = WIDTH * 3 / 5;
        int left = 40;
        double span = scale.high() - scale.low();
        g.setColor(Preview.INK);
        g.drawString(unit, left, y);
        for (int x = 0; x <= length; x++) {
            g.setColor(colour(scale.low() + span * x / length));
            g.fillRect(left + x, y + 14, 1, 26);
        }
        g.setColor(Preview.INK);
        int free = 0;
        for (BigDecimal tick : scale.ticks()) {
            int x = left + (int) Math.round(length * (tick.doubleValue() - scale.low()) / span);
            String number = Text.number(tick.doubleValue());
            int half = g.getFontMetrics().stringWidth(number) / 2;
            if (x - half >= free) {
                g.fillRect(x - 1, y + 40, 2, 7);
                g.drawString(number, x - half, y + 72);
                free = x + half + 14;
            }
        }
        return withScaleBar(left, y);
    }

    /** Adds a key to classes, each a name and a colour, and the scale bar. */
    public byte[] png(Map<String, Integer> classes) {
        g.setClip(null);
        int y = TOP + box.height + 44;
        int nth = 0;
        for (Map.Entry<String, Integer> each : classes.entrySet()) {
            int left = 40 + nth % 3 * 210;
            int line = y + nth++ / 3 * 44;
            g.setColor(new Color(each.getValue()));
            g.fillRect(left, line - 4, 26, 26);
            g.setColor(Preview.INK);
            g.drawString(each.getKey(), left + 34, line + 18);
        }
        return withScaleBar(40, y);
    }

    private byte[] withScaleBar(int left, int y) {
        double metres = ColourScale.roundBelow(metresPerPixel * WIDTH / 4).doubleValue();
        int bar = (int) Math.round(metres / metresPerPixel);
        String distance = Preview.distanceLabel(metres);
        g.fillRect(WIDTH - left - bar, y + 24, bar, 6);
        g.drawString(distance, WIDTH - left - g.getFontMetrics().stringWidth(distance), y + 10);
        g.dispose();
        return Preview.encodePng(image);
    }

    private Color colour(double value) {
        return Double.isNaN(value) ? NODATA : new Color(scale.rgb(value));
    }

    private static BasicStroke pen(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
