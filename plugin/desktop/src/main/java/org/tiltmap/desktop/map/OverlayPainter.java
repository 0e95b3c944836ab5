package org.tiltmap.desktop.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.desktop.model.run.Lazy;
import org.tiltmap.layers.render.map.Preview;

/** Paints borders, plants, names, sites and pins over the cells. One thread at a time. */
final class OverlayPainter {
    private static final Color DARK = new Color(0x222b33);
    private static final int MAX_NAMED_SITES = 40;
    private static final int MAX_NAMES = 150;
    private static final int DOT = 8;
    /** A footprint of fewer pixels across shows no shape. */
    private static final double SMALL_FOOTPRINT = 6;

    private static final Color CHOSEN = new Color(0x00b7e0);

    private record MapLabel(String text, boolean site, double scale) {}

    private final Lazy<Boolean> fonts = new Lazy<>(Preview::canDrawText);
    private final BoundedCache<MapLabel, BufferedImage> labelImages =
            new BoundedCache<>(16L << 20, image -> 4L * image.getWidth() * image.getHeight());

    void paint(BufferedImage image, Viewport view, Overlay overlay) {
        if (overlay.areas().isEmpty()
                && overlay.sites().isEmpty()
                && overlay.pins().isEmpty()
                && overlay.plants().isEmpty()
                && overlay.footprints().isEmpty()) {
            return;
        }
        double scale = image.getWidth() / view.width();
        Rectangle2D seen = view.cells();
        List<Geography.Area> areas = overlay.areas().stream()
                .filter(area -> area.bounds().intersects(seen))
                .toList();
        List<Overlay.Dot> sites = overlay.sites().stream()
                .filter(site -> seen.contains(site.cell()))
                .toList();
        footprints(image, view, overlay.footprints());
        Graphics2D g = smooth(image, scale);
        if (overlay.borders()) {
            g.setColor(new Color(0x22, 0x2b, 0x33, 150));
            g.setStroke(pen(areas.size() > 300 ? 0.5f : 0.9f));
            areas.forEach(area -> g.draw(onScreen(area.path(), view)));
        }
        if (overlay.region() >= 0) {
            Shape outline = onScreen(overlay.areas().get(overlay.region()).path(), view);
            outlined(g, outline, Color.WHITE, 4.5f);
            outlined(g, outline, DARK, 2);
        }
        Stream.of(false, true)
                .forEach(chosen -> overlay.plants().stream()
                        .filter(plant -> plant.chosen() == chosen)
                        .forEach(plant -> plant(g, plant, view)));
        Graphics2D plain = image.createGraphics();
        dots(plain, sites, view, scale);
        if (overlay.names() && fonts.get()) {
            names(plain, areas, sites, view, scale);
        }
        plain.dispose();
        for (Overlay.Pin pin : overlay.pins()) {
            pin(g, view.x(pin.cell().getX()), view.y(pin.cell().getY()), new Color(pin.rgb()));
        }
        g.dispose();
    }

    /** Small ones are plain squares without an outline, so that a whole town is drawn quickly. */
    private static void footprints(BufferedImage image, Viewport view, List<Overlay.Footprint> footprints) {
        double scale = image.getWidth() / view.width();
        Rectangle2D seen = view.cells();
        Graphics2D g = smooth(image, scale);
        Graphics2D plain = image.createGraphics();
        for (Overlay.Footprint footprint : footprints) {
            Rectangle2D box = footprint.area().bounds();
            if (!box.intersects(seen)) {
                continue;
            }
            if (Math.max(box.getWidth(), box.getHeight()) * view.zoom() >= SMALL_FOOTPRINT) {
                Path2D shape = onScreen(footprint.area().path(), view);
                shape.setWindingRule(Path2D.WIND_EVEN_ODD);
                footprint.fill().ifPresent(rgb -> {
                    g.setColor(new Color(rgb));
                    g.fill(shape);
                });
                outlined(g, shape, DARK, 0.6f);
            } else if (footprint.fill().isPresent()) {
                int side = (int)
                        Math.max(2, Math.round(Math.sqrt(box.getWidth() * box.getHeight()) * view.zoom() * scale));
                plain.setColor(new Color(footprint.fill().getAsInt()));
                plain.fillRect(
                        (int) (view.x(box.getCenterX()) * scale - side / 2.0),
                        (int) (view.y(box.getCenterY()) * scale - side / 2.0),
                        side,
                        side);
            }
        }
        plain.dispose();
        g.dispose();
    }

    /** Chosen plants are filled. One that would be too small to see is drawn as a square. */
    private static void plant(Graphics2D g, Overlay.PlantShape plant, Viewport view) {
        Rectangle2D box = plant.outline().getBounds2D();
        if (!box.intersects(view.cells())) {
            return;
        }
        double side = plant.chosen() ? 6 : 4;
        Shape shape = Math.max(box.getWidth(), box.getHeight()) * view.zoom() < side
                ? new Rectangle2D.Double(
                        view.x(box.getCenterX()) - side / 2, view.y(box.getCenterY()) - side / 2, side, side)
                : onScreen(plant.outline(), view);
        if (plant.chosen()) {
            g.setColor(CHOSEN);
            g.fill(shape);
        }
        outlined(g, shape, plant.chosen() ? DARK : Color.GRAY, 0.9f);
    }

    private static void dots(Graphics2D g, List<Overlay.Dot> sites, Viewport view, double scale) {
        int side = (int) Math.ceil(DOT * scale);
        BufferedImage dot = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D pen = smooth(dot, scale);
        double radius = sites.size() > 100 ? 1.9 : 3;
        Shape circle = new Ellipse2D.Double(DOT / 2.0 - radius, DOT / 2.0 - radius, 2 * radius, 2 * radius);
        pen.setColor(Color.WHITE);
        pen.fill(circle);
        outlined(pen, circle, DARK, 0.9f);
        pen.dispose();
        BitSet taken = new BitSet();
        for (Overlay.Dot site : sites) {
            double x = view.x(site.cell().getX());
            double y = view.y(site.cell().getY());
            // Of dots that would hide each other, one is enough.
            int slot = Math.max(0, (int) (Math.floor(y / 3) * Math.ceil(view.width()) + x / 3));
            if (!taken.get(slot)) {
                taken.set(slot);
                g.drawImage(
                        dot, (int) Math.round(x * scale - side / 2.0), (int) Math.round(y * scale - side / 2.0), null);
            }
        }
    }

    /** Larger regions come first, and a name that overlaps another or is much wider than its region is left out. */
    private void names(Graphics2D g, List<Geography.Area> areas, List<Overlay.Dot> sites, Viewport view, double scale) {
        List<Rectangle> taken = new ArrayList<>();
        areas.stream()
                .filter(area -> area.bounds().getWidth() * view.zoom()
                        > 4.5 * area.name().length())
                .sorted(Comparator.comparingDouble(Geography.Area::size).reversed())
                .limit(MAX_NAMES)
                .forEachOrdered(area -> {
                    if (area.label() != null) {
                        name(g, new MapLabel(area.name(), false, scale), area.label(), view, taken);
                    }
                });
        if (sites.size() <= MAX_NAMED_SITES) {
            sites.forEach(site -> name(g, new MapLabel(site.name(), true, scale), site.cell(), view, taken));
        }
    }

    private void name(Graphics2D g, MapLabel mapLabel, Point2D cell, Viewport view, List<Rectangle> taken) {
        BufferedImage letters = labelImages.get(mapLabel, OverlayPainter::render);
        // A site's name goes below its dot, where a pin does not hide it.
        Rectangle box = new Rectangle(
                (int) (view.x(cell.getX()) * mapLabel.scale() - letters.getWidth() / 2.0),
                (int) (view.y(cell.getY()) * mapLabel.scale() - letters.getHeight() * (mapLabel.site() ? -0.15 : 0.5)),
                letters.getWidth(),
                letters.getHeight());
        if (taken.stream().noneMatch(box::intersects)) {
            taken.add(box);
            g.drawImage(letters, box.x, box.y, null);
        }
    }

    /** Dark letters in a pale halo, which are legible on any colour. */
    private static BufferedImage render(MapLabel mapLabel) {
        Font font = new Font(Font.SANS_SERIF, mapLabel.site() ? Font.ITALIC : Font.PLAIN, 11);
        TextLayout layout = new TextLayout(mapLabel.text(), font, new FontRenderContext(null, true, true));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil((layout.getAdvance() + 6) * mapLabel.scale()),
                (int) Math.ceil(18 * mapLabel.scale()),
                BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = smooth(image, mapLabel.scale());
        outlined(
                g, layout.getOutline(AffineTransform.getTranslateInstance(3, 13)), new Color(255, 255, 255, 215), 3.2f);
        g.setColor(Color.BLACK);
        layout.draw(g, 3, 13);
        g.dispose();
        return image;
    }

    private static void pin(Graphics2D g, double x, double y, Color colour) {
        Path2D drop = new Path2D.Double();
        drop.moveTo(x, y);
        drop.curveTo(x - 3, y - 7, x - 8, y - 11, x - 8, y - 17);
        drop.curveTo(x - 8, y - 27.5, x + 8, y - 27.5, x + 8, y - 17);
        drop.curveTo(x + 8, y - 11, x + 3, y - 7, x, y);
        outlined(g, drop, Color.WHITE, 3.5f);
        g.setColor(colour);
        g.fill(drop);
        g.setColor(Color.WHITE);
        g.fill(new Ellipse2D.Double(x - 3, y - 20, 6, 6));
    }

    /** Converts to pixels, and drops vertices within about a pixel of the previous one. */
    private static Path2D onScreen(Path2D cells, Viewport view) {
        Path2D path = new Path2D.Float();
        double[] at = new double[6];
        double lastX = 0;
        double lastY = 0;
        for (PathIterator corners = cells.getPathIterator(null); !corners.isDone(); corners.next()) {
            boolean starts = corners.currentSegment(at) == PathIterator.SEG_MOVETO;
            double x = view.x(at[0]);
            double y = view.y(at[1]);
            if (starts) {
                path.moveTo(x, y);
            } else if (Math.abs(x - lastX) + Math.abs(y - lastY) >= 1.5) {
                path.lineTo(x, y);
            } else {
                continue;
            }
            lastX = x;
            lastY = y;
        }
        return path;
    }

    private static void outlined(Graphics2D g, Shape shape, Color colour, float width) {
        g.setColor(colour);
        g.setStroke(pen(width));
        g.draw(shape);
    }

    private static BasicStroke pen(float width) {
        return new BasicStroke(
                width, BasicStroke.CAP_ROUND, width > 1 ? BasicStroke.JOIN_ROUND : BasicStroke.JOIN_BEVEL);
    }

    private static Graphics2D smooth(BufferedImage image, double scale) {
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(scale, scale);
        return g;
    }
}
