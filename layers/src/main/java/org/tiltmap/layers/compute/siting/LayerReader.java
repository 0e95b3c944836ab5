package org.tiltmap.layers.compute.siting;

import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;

/** Gives a layer's first band on a tile, to several threads at once. */
@FunctionalInterface
public interface LayerReader {
    float[] read(Layer layer, Window tile);
}
