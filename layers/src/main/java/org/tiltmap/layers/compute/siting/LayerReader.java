package org.tiltmap.layers.compute.siting;

import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;

/** Reads a layer's first band on a tile. Safe to call from several threads. */
@FunctionalInterface
public interface LayerReader {
    float[] read(Layer layer, Window tile);
}
