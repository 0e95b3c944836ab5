package org.tiltmap.bench;

import java.nio.file.Path;
import java.util.Arrays;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.TilePyramid;
import org.tiltmap.layers.format.raster.tiff.LayerTiff;

/** Reads windows of a run's yield as the map window does, for bench/window.py. Each starts with an empty cache. */
public final class Windows {
    private Windows() {}

    /** Takes a folder, then windows as step,column,row,width,height. Prints the milliseconds and the sum of each. */
    public static void main(String[] args) {
        for (int i = 1; i < args.length; i++) {
            int[] at = Arrays.stream(args[i].split(",", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            long start = System.nanoTime();
            float[] values;
            try (LayerTiff tiff = LayerTiff.open(Path.of(args[0], "yield.tif"))) {
                values = new TilePyramid(
                                tiff.extent(),
                                tiff::stores,
                                (step, window) -> tiff.read(0, step, window),
                                new TilePyramid.Budget(6))
                        .read(at[0], new Window(at[1], at[2], at[3], at[4]));
            }
            double millis = (System.nanoTime() - start) / 1e6;
            double sum = 0;
            for (float value : values) {
                sum += value;
            }
            System.out.println(Text.format("%.3f %.3f", millis, sum));
        }
    }
}
