package org.tiltmap.cli;

import java.util.List;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import picocli.CommandLine.Command;

@Command(name = "layers", description = "List the layers. A star marks those computed by default.")
final class LayersCommand extends Subcommand implements Runnable {
    @Override
    public void run() {
        List<Layer> defaults = Catalogue.defaults();
        for (Layer layer : Catalogue.all()) {
            String star = defaults.contains(layer) ? "*" : " ";
            String meaning = layer.description() + layer.classKey();
            println(Text.format("%-10s %s %-10s  %s", layer.name(), star, layer.unit(), meaning));
        }
        println("\n* computed unless --layers says otherwise");
    }
}
