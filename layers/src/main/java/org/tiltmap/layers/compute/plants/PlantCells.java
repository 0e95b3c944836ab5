package org.tiltmap.layers.compute.plants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.input.regions.CellOutline;

/**
 * The cells of one plant.
 *
 * @param runs for each run of cells along a row: the row, the first column and the column after the last
 */
public record PlantCells(int region, int[] runs) {
    /** The order in which they are cut. It settles ties, so that no order depends on tiles or threads. */
    public static final Comparator<PlantCells> BY_POSITION =
            Comparator.<PlantCells>comparingInt(cells -> cells.runs[0]).thenComparingInt(cells -> cells.runs[1]);

    /** Appends it to others. Many plants take less memory so, and on a coarse map every cell is one. */
    public void pack(IntConsumer numbers) {
        numbers.accept(region);
        numbers.accept(runs.length);
        for (int number : runs) {
            numbers.accept(number);
        }
    }

    public static List<PlantCells> unpacked(int[] packed) {
        List<PlantCells> plants = new ArrayList<>();
        for (int at = 0; at < packed.length; at += 2 + packed[at + 1]) {
            plants.add(new PlantCells(packed[at], Arrays.copyOfRange(packed, at + 2, at + 2 + packed[at + 1])));
        }
        return plants;
    }

    public int count() {
        int count = 0;
        for (int i = 0; i < runs.length; i += 3) {
            count += runs[i + 2] - runs[i + 1];
        }
        return count;
    }

    /** In cell coordinates, with its holes. */
    public Polygon outline() {
        List<Window> rows = IntStream.range(0, runs.length / 3)
                .mapToObj(i -> new Window(runs[3 * i + 1], runs[3 * i], runs[3 * i + 2] - runs[3 * i + 1], 1))
                .toList();
        return CellOutline.of(rows);
    }
}
