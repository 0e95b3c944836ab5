package org.tiltmap.desktop.map;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.TilePyramid;

/**
 * Paints a layer's cells, reading only the tiles in view and only as finely as the pixels need. One thread at a time.
 */
final class CellPainter {
    private static final int BACKGROUND = 0xffe9eef2;
    /** Level ground between roofs. */
    private static final int GROUND = 0xc4c8cc;

    private static final int SIDE = TilePyramid.TILE;

    /** How far the darkest slope is dimmed. More would make its colour hard to find in the legend. */
    private static final double SHADING = 0.42;

    /** @param halvings how often its hillshade's resolution is halved; -1 for no hillshade */
    private record Key(ReliefTiles.Tile tile, int halvings) {}

    private final Window extent;
    private BoundedCache<Key, int[]> coloured = cache();
    private @Nullable LayerStyle last;

    CellPainter(Window extent) {
        this.extent = extent;
    }

    /** @return the tiles whose own hillshade has not been computed yet */
    List<ReliefTiles.Tile> paint(BufferedImage image, Viewport view, LayerStyle style, @Nullable ReliefTiles relief) {
        if (!style.equals(last)) {
            coloured = cache();
            last = style;
        }
        int[] pixels = ImageTransfer.pixels(image);
        Arrays.fill(pixels, BACKGROUND);
        int width = image.getWidth();
        int step = view.step();
        int[] columns = cells(width, x -> view.column(x * view.width() / width), extent.width(), step);
        int[] rows =
                cells(image.getHeight(), y -> view.row(y * view.height() / image.getHeight()), extent.height(), step);
        List<ReliefTiles.Tile> unshaded = new ArrayList<>();
        for (int top = 0, bottom; top < rows.length; top = bottom) {
            bottom = endOfTile(rows, top);
            for (int left = 0, right; rows[top] >= 0 && left < width; left = right) {
                right = endOfTile(columns, left);
                if (columns[left] >= 0) {
                    ReliefTiles.Tile tile = new ReliefTiles.Tile(step, columns[left] / SIDE, rows[top] / SIDE);
                    ReliefTiles.Shade shade = relief == null ? null : relief.nearest(tile);
                    if (relief != null && (shade == null || shade.halvings() > 0)) {
                        unshaded.add(tile);
                    }
                    int[] colours = coloured.get(
                            new Key(tile, shade == null ? -1 : shade.halvings()),
                            key -> colour(style, tile, shade, relief != null && relief.around));
                    for (int y = top; y < bottom; y++) {
                        copy(colours, rows[y] % SIDE * SIDE, columns, left, right, pixels, y * width);
                    }
                }
            }
        }
        return unshaded;
    }

    private static void copy(int[] colours, int from, int[] columns, int left, int right, int[] pixels, int to) {
        for (int x = left; x < right; x++) {
            pixels[to + x] = colours[from + (columns[x] & (SIDE - 1))];
        }
    }

    /** The cell under each pixel's centre, counted in steps; -1 off the grid. */
    private static int[] cells(int pixels, DoubleUnaryOperator cellAt, int size, int step) {
        int[] cells = new int[pixels];
        Arrays.setAll(cells, pixel -> {
            double cell = cellAt.applyAsDouble(pixel + 0.5);
            return cell >= 0 && cell < size ? (int) cell / step : -1;
        });
        return cells;
    }

    private static int endOfTile(int[] cells, int start) {
        int end = start;
        while (end < cells.length && Math.floorDiv(cells[end], SIDE) == Math.floorDiv(cells[start], SIDE)) {
            end++;
        }
        return end;
    }

    private static int[] colour(
            LayerStyle style, ReliefTiles.Tile tile, ReliefTiles.@Nullable Shade shade, boolean around) {
        Window window = tile.window();
        float[] values = style.pricedLayer().values().read(tile.step(), window);
        int[] colours = new int[values.length];
        for (int cell = 0; cell < values.length; cell++) {
            boolean blank = Float.isNaN(values[cell]);
            if (shade == null || blank != around) {
                colours[cell] = blank ? BACKGROUND : 0xff000000 | style.scale().rgb(values[cell]);
            } else {
                int x = ((window.column() + cell % SIDE) >> shade.halvings()) % SIDE;
                int y = ((window.row() + cell / SIDE) >> shade.halvings()) % SIDE;
                colours[cell] =
                        shaded(blank ? GROUND : style.scale().rgb(values[cell]), shade.values()[y * SIDE + x] & 0xff);
            }
        }
        return colours;
    }

    /** Level ground keeps the legend's colour. */
    private static int shaded(int rgb, int shade) {
        int toward = shade < ReliefTiles.LEVEL ? 0 : 255;
        int share = (int) (256 * SHADING * Math.abs(shade - ReliefTiles.LEVEL) / ReliefTiles.LEVEL);
        int shaded = 0xff000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            int own = rgb >> shift & 255;
            shaded |= (own + (toward - own) * share / 256) << shift;
        }
        return shaded;
    }

    private static BoundedCache<Key, int[]> cache() {
        return new BoundedCache<>(Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 12), tile -> 4L * tile.length);
    }
}
