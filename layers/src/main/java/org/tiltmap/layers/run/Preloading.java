package org.tiltmap.layers.run;

import java.util.List;
import java.util.concurrent.Future;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.support.Workers;

/** Loads what nearly every map needs on other threads, while a short-lived program reads its arguments. */
public final class Preloading {
    private final Future<?> geoTools =
            Workers.inBackground(() -> new DefaultMathTransformFactory().getDefaultParameters("Transverse_Mercator"));
    private final Future<?> climate = Workers.inBackground(BuiltinClimate::errorCorrelation);

    /** Call this before using GeoTools, whose classes can deadlock if two threads initialise them. */
    public void await() {
        // Reading the arguments takes less time than GeoTools, so this thread loads the layers meanwhile.
        Catalogue.needs(List.of());
        Workers.result(geoTools);
        Workers.result(climate);
    }
}
