package org.tiltmap.desktop.map;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.CellValues;
import org.tiltmap.desktop.model.run.TilePyramid;

/** A cache of hillshade tiles. Painting uses the tiles that are ready and never waits for the others. */
final class ReliefTiles {
    private static final int MAX_TILES = 400;
    private static final int SIDE = TilePyramid.TILE;

    /** The byte for level ground. */
    static final int LEVEL = 160;

    /** A tile's position, counted in tiles at its step. */
    record Tile(int step, int across, int down) {
        Window window() {
            return new Window(across * SIDE, down * SIDE, SIDE, SIDE);
        }

        Tile coarser(int halvings) {
            return new Tile(step << halvings, across >> halvings, down >> halvings);
        }
    }

    /** @param halvings how much coarser it is than the tile that was asked for */
    record Shade(byte[] values, int halvings) {}

    /** Whether it shades the blank cells in place of those with values, as it does around roofs. */
    final boolean around;

    private final CellValues hillshade;
    private final Map<Tile, byte[]> ready = new LinkedHashMap<>(16, 0.75f, true);

    ReliefTiles(CellValues hillshade, boolean around) {
        this.around = around;
        this.hillshade = hillshade;
    }

    /** The tile's own hillshade, or else that of a coarser tile. */
    synchronized @Nullable Shade nearest(Tile tile) {
        for (int halvings = 0; halvings <= 4; halvings++) {
            byte[] values = ready.get(tile.coarser(halvings));
            if (values != null) {
                return new Shade(values, halvings);
            }
        }
        return null;
    }

    void load(Tile tile) {
        Shade known = nearest(tile);
        if (known != null && known.halvings() == 0) {
            return;
        }
        float[] brightness = hillshade.read(tile.step(), tile.window());
        byte[] values = new byte[brightness.length];
        for (int cell = 0; cell < brightness.length; cell++) {
            values[cell] = (byte)
                    (Float.isNaN(brightness[cell]) ? LEVEL : Math.min(255, Math.round(LEVEL * brightness[cell])));
        }
        synchronized (this) {
            ready.put(tile, values);
            if (ready.size() > MAX_TILES) {
                ready.remove(ready.keySet().iterator().next());
            }
        }
    }
}
