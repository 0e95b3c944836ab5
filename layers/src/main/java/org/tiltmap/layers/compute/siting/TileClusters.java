package org.tiltmap.layers.compute.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.tiltmap.core.terrain.Window;

/** The cell clusters of one tile, and which of them lie along its edges. */
final class TileClusters {
    final Window tile;
    final List<CellCluster> all = new ArrayList<>();
    final CellCluster[] top;
    final CellCluster[] bottom;
    final CellCluster[] left;
    final CellCluster[] right;

    TileClusters(Window tile) {
        this.tile = tile;
        top = new CellCluster[tile.width()];
        bottom = new CellCluster[tile.width()];
        left = new CellCluster[tile.height()];
        right = new CellCluster[tile.height()];
    }

    void find(IntPredicate chosen, Supplier<ZonalStatistics> newStatistics, ObjIntConsumer<ZonalStatistics> addCell) {
        CellCluster[] above = new CellCluster[tile.width()];
        for (int y = 0; y < tile.height(); y++) {
            CellCluster[] row = new CellCluster[tile.width()];
            int x = 0;
            while (x < tile.width()) {
                int start = x;
                while (x < tile.width() && chosen.test(y * tile.width() + x)) {
                    x++;
                }
                if (x > start) {
                    Window run = new Window(tile.column() + start, tile.row() + y, x - start, 1);
                    CellCluster cluster = new CellCluster(newStatistics.get(), run);
                    cluster.add(run);
                    for (int column = start; column < x; column++) {
                        addCell.accept(cluster.statistics, y * tile.width() + column);
                    }
                    Arrays.fill(row, start, x, cluster);
                    all.add(cluster);
                }
                x++;
            }
            join(above, row);
            left[y] = row[0];
            right[y] = row[row.length - 1];
            if (y == 0) {
                System.arraycopy(row, 0, top, 0, row.length);
            }
            above = row;
        }
        System.arraycopy(above, 0, bottom, 0, above.length);
        all.removeIf(cluster -> !cluster.isRoot());
    }

    /** Joins the clusters that touch across two adjacent rows or columns. */
    static void join(CellCluster[] line, CellCluster[] next) {
        for (int i = 0; i < line.length; i++) {
            if (line[i] != null && next[i] != null) {
                line[i].join(next[i]);
            }
        }
    }
}
