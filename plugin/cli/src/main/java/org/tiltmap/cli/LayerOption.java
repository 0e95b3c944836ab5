package org.tiltmap.cli;

import java.util.ArrayList;
import java.util.List;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import picocli.CommandLine.Option;

/** The flag that chooses layers. */
final class LayerOption {
    @Option(
            names = "--layers",
            paramLabel = "A,B,C",
            description = "The layers to compute, or all. `tiltmap layers` lists them and marks the defaults.")
    private List<String> layers = new ArrayList<>();

    List<Layer> layers() {
        return Catalogue.select(layers.isEmpty() ? Catalogue.DEFAULTS : String.join(",", layers));
    }
}
