package org.tiltmap.cli;

import java.util.List;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import picocli.CommandLine.Command;

@Command(name = "layers", description = "List the layers. A star marks those computed by default.")
final class LayersCommand implements Runnable {
    private final Terminal terminal;

    LayersCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<Layer> defaults = Catalogue.defaults();
        for (Layer layer : Catalogue.all()) {
            terminal.out.println(Text.format(
                    "%-10s %s %-10s  %s%s",
                    layer.name(),
                    defaults.contains(layer) ? "*" : " ",
                    layer.unit(),
                    layer.description(),
                    layer.classKey()));
        }
        terminal.out.println("\n* computed unless --layers says otherwise");
    }
}
