package org.tiltmap.desktop.map;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.CellValues;
import org.tiltmap.desktop.model.run.TilePyramid;

/** Hillshade that has been worked out so far. A picture takes what is there and never waits for the rest. */
final class ReliefTiles {
    private static final int KEPT = 400;
    private static final int SIDE = TilePyramid.TILE;

    /** The byte for level ground. */
    static final int LEVEL = 160;

    /** A square of cells, counted in squares. */
    record Tile(int step, int across, int down) {
        Window window() {
            return new Window(across * SIDE, down * SIDE, SIDE, SIDE);
        }

        Tile coarser(int halvings) {
            return new Tile(step << halvings, across >> halvings, down >> halvings);
        }
    }

    /** @param halvings how much coarser it is than the tile that was asked for */
    record Light(byte[] values, int halvings) {}

    private final CellValues hillshade;
    private final Map<Tile, byte[]> ready = new LinkedHashMap<>(16, 0.75f, true);

    ReliefTiles(CellValues hillshade) {
        this.hillshade = hillshade;
    }

    /** The tile's own, or else that of a wider view. */
    synchronized @Nullable Light nearest(Tile tile) {
        for (int halvings = 0; halvings <= 4; halvings++) {
            byte[] values = ready.get(tile.coarser(halvings));
            if (values != null) {
                return new Light(values, halvings);
            }
        }
        return null;
    }

    void load(Tile tile) {
        Light known = nearest(tile);
        if (known != null && known.halvings() == 0) {
            return;
        }
        float[] light = hillshade.read(tile.step(), tile.window());
        byte[] values = new byte[light.length];
        for (int cell = 0; cell < light.length; cell++) {
            values[cell] = (byte) (Float.isNaN(light[cell]) ? LEVEL : Math.min(255, Math.round(LEVEL * light[cell])));
        }
        synchronized (this) {
            ready.put(tile, values);
            if (ready.size() > KEPT) {
                ready.remove(ready.keySet().iterator().next());
            }
        }
    }
}
