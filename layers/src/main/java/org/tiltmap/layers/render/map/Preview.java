package org.tiltmap.layers.render.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.raster.Thumbnail;

/** A layer's picture, with true proportions, with a title, a legend and a scale bar. */
public final class Preview {
    private static final int MAP_SIDE = 760;
    private static final int MARGIN = 20;
    private static final int TOP = 66;
    private static final int BOTTOM = 48;
    private static final int LEGEND_WIDTH = 170;
    private static final int BAR_HEIGHT = 260;
    private static final int SHADES = 256;
    private static final int NODATA_RGB = 0xdcdcdc;
    static final Color INK = new Color(0x222222);

    private final Thumbnail thumbnail;
    private final LayerSummary summary;
    private final ColourScale scale;
    private final CellFrame frame;
    private final int[] shades;
    private final double metresPerPixel;
    private final int mapWidth;
    private final int mapHeight;

    public Preview(Thumbnail thumbnail, LayerSummary summary, ColourScale scale, CellFrame frame) {
        this.thumbnail = thumbnail;
        this.summary = summary;
        this.scale = scale;
        this.frame = frame;
        this.shades = IntStream.range(0, SHADES)
                .map(i -> scale.rgb(scale.low() + (scale.high() - scale.low()) * i / (SHADES - 1)))
                .toArray();
        double widthM = thumbnail.area().width() * Math.hypot(frame.columnEastM(), frame.columnNorthM());
        double heightM = thumbnail.area().height() * Math.hypot(frame.rowEastM(), frame.rowNorthM());
        this.metresPerPixel = Math.max(widthM, heightM) / MAP_SIDE;
        this.mapWidth = (int) Math.max(1, Math.round(widthM / metresPerPixel));
        this.mapHeight = (int) Math.max(1, Math.round(heightM / metresPerPixel));
    }

    /** Loads the fonts, which takes a while, and says whether this Java has any. */
    public static boolean canDrawText() {
        Graphics2D g = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB).createGraphics();
        try {
            write(g, "0", 0, 8, 13);
            return true;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        } finally {
            g.dispose();
        }
    }

    public byte[] png(boolean withText) {
        int width = Math.max(680, 2 * MARGIN + mapWidth + LEGEND_WIDTH);
        BufferedImage image = new BufferedImage(
                width, TOP + Math.max(mapHeight, BAR_HEIGHT + 70) + BOTTOM, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, 0xffffff);
        paintMap(pixels, width);
        if (withText) {
            Graphics2D g = image.createGraphics();
            Layer layer = scale.layer();
            write(g, layer.description(), MARGIN, 30, 18);
            String shown = layer.formula() instanceof Formula.OfHorizon ? " (shown: the mean of all directions)" : "";
            write(
                    g,
                    layer.name() + ": "
                            + summary.inWords().replace(summary.layer().unit(), layer.unit()) + shown,
                    MARGIN,
                    52,
                    13);
            paintLegend(g, 2 * MARGIN + mapWidth);
            paintScaleBar(g);
            g.dispose();
        }
        return QuickPng.encode(pixels, width);
    }

    private void paintMap(int[] pixels, int width) {
        boolean flipped = isMirrored(frame);
        for (int y = 0; y < mapHeight; y++) {
            paintRow(((flipped ? mapHeight - 1 - y : y) + 0.5) / mapHeight, pixels, (TOP + y) * width + MARGIN);
        }
    }

    private void paintRow(double down, int[] pixels, int first) {
        for (int x = 0; x < mapWidth; x++) {
            float value = thumbnail.at((x + 0.5) / mapWidth, down);
            pixels[first + x] = Float.isNaN(value) ? NODATA_RGB : shade(value);
        }
    }

    /** The nearest of the ramp's precomputed colours. */
    private int shade(double value) {
        if (!scale.layer().classes().isEmpty()) {
            return scale.rgb(value);
        }
        double step = (value - scale.low()) / (scale.high() - scale.low()) * (shades.length - 1);
        return shades[Math.max(0, Math.min(shades.length - 1, (int) (step + 0.5)))];
    }

    private void paintLegend(Graphics2D g, int left) {
        List<ColourScale.Stop> classes = scale.discrete() ? scale.stops() : List.of();
        int y = TOP;
        for (ColourScale.Stop stop : classes) {
            paintSwatch(g, left, y, stop.rgb(), stop.label());
            y += 26;
        }
        if (classes.isEmpty() && summary.count() > 0) {
            write(g, scale.layer().unit(), left, TOP + 12, 13);
            int bottom = TOP + 28 + BAR_HEIGHT;
            double span = scale.high() - scale.low();
            for (int step = 0; step <= BAR_HEIGHT; step++) {
                g.setColor(new Color(shade(scale.low() + span * step / BAR_HEIGHT)));
                g.fillRect(left, bottom - step, 20, 1);
            }
            for (BigDecimal tick : scale.ticks()) {
                int at = bottom - (int) Math.round(BAR_HEIGHT * (tick.doubleValue() - scale.low()) / span);
                write(g, Text.number(tick.doubleValue()), left + 30, at + 5, 13);
                g.fillRect(left + 20, at, 5, 1);
            }
            y = bottom + 18;
        }
        paintSwatch(g, left, y, NODATA_RGB, "no data");
    }

    private void paintScaleBar(Graphics2D g) {
        double metres = ColourScale.roundBelow(metresPerPixel * MAP_SIDE / 4).doubleValue();
        int length = (int) Math.round(metres / metresPerPixel);
        int y = TOP + mapHeight + 22;
        write(g, distanceLabel(metres), MARGIN + length + 8, y + 6, 13);
        g.fillRect(MARGIN, y, length, 3);
    }

    private static void paintSwatch(Graphics2D g, int x, int y, int rgb, String label) {
        g.setColor(new Color(rgb));
        g.fillRect(x, y, 20, 18);
        write(g, label, x + 30, y + 14, 13);
    }

    private static void write(Graphics2D g, String text, int x, int y, int size) {
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
        g.setColor(INK);
        g.drawString(text, x, y);
    }

    /** A grid stored from the south must be flipped vertically, or it would show mirrored. */
    static boolean isMirrored(CellFrame frame) {
        return frame.columnEastM() * frame.rowNorthM() - frame.rowEastM() * frame.columnNorthM() > 0;
    }

    public static String distanceLabel(double metres) {
        return metres >= 1000 ? Text.number(metres / 1000) + " km" : Text.number(metres) + " m";
    }

    public static byte[] encodePng(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam quick = writer.getDefaultWriteParam();
            quick.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            quick.setCompressionQuality(0.85f);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), quick);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
