package org.tiltmap.desktop.model.whatif;

import java.util.Arrays;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.CellValues;
import org.tiltmap.desktop.model.run.TilePyramid;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.render.map.ColourScale;

/**
 * A layer's values under a scenario.
 *
 * @param scenario the one that its values follow: the run's own, unless it is repriced
 * @param stored whether its values are those of the run's file
 */
public record PricedLayer(Layer layer, CellValues values, Scenario scenario, boolean stored) {
    private static final int SAMPLE_SIDE = 256;

    /** How many rows and columns apart the cells of a sample are. */
    static int sampleStep(Window area) {
        return TilePyramid.stepFor(area, SAMPLE_SIDE);
    }

    float[] sample(Window area) {
        return values.read(sampleStep(area), TilePyramid.inSteps(area, sampleStep(area)));
    }

    /** The layer's colour scale, fitted to the values in an area. */
    public ColourScale scale(Window area) {
        return scale(sample(area));
    }

    /** The same from a denser sample, for a layer that has values on few of its cells. */
    public ColourScale sparseScale(Window area) {
        int step = TilePyramid.stepFor(area, 4 * SAMPLE_SIDE);
        return scale(values.read(step, TilePyramid.inSteps(area, step)));
    }

    private ColourScale scale(float[] values) {
        LayerSummary summary = new LayerSummary(layer);
        int count = 0;
        for (float value : values) {
            summary.add(value);
            if (!Float.isNaN(value)) {
                values[count++] = value;
            }
        }
        Arrays.sort(values, 0, count);
        return ColourScale.of(summary, Arrays.copyOf(values, count));
    }
}
