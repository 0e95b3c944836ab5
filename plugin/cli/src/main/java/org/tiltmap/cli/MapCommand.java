package org.tiltmap.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.report.Words;
import org.tiltmap.layers.run.RunResult;
import org.tiltmap.layers.store.RunKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "map",
        description = {
            "Map layers over a DEM, or on level ground over a named area, regions or a box.",
            "If it is interrupted, the same command resumes from its finished tiles."
        },
        footer = {
            "  tiltmap map --area Spain/Andalusia --out out/andalusia",
            "  tiltmap map --dem sample-data/algeria-heights.tif --regions sample-data/algeria-provinces.gpkg --out out/algeria",
            "  tiltmap map --dem sample-data/jacksboro.tif --layers yield,shade --out out/hills",
            "  tiltmap map --regions sample-data/algeria-provinces.gpkg --cell-size 5km --out out/level"
        })
final class MapCommand extends Subcommand implements Runnable {
    @Mixin
    private MapOptions map = new MapOptions();

    @Override
    public void run() {
        Scenario scenario = map.options.assumptions.scenario(notices);
        RunResult result = map.run(RunKind.MAP, scenario, terminal);
        print(result.grid(), result.record().layers(), scenario);
        if (!result.hasTerrain()) {
            println(Words.LEVEL_GROUND);
        }
        if (result.ranking() != null) {
            RankingSummary.print(
                    terminal,
                    result.ranking(),
                    Objects.requireNonNull(result.record().origin().spec())
                            .siting()
                            .hasRegions(),
                    scenario,
                    map.out);
        }
    }

    private void print(Grid grid, List<LayerSummary> layers, Scenario scenario) {
        println(Text.format("Mapped %d by %d cells of about %,.0f m:", grid.width(), grid.height(), grid.cellSizeM()));
        terminal.summarise(layers);
        Map<Layer, LayerSummary> named = new HashMap<>();
        layers.forEach(each -> named.put(each.layer(), each));
        LayerSummary yields = named.get(Catalogue.YIELD);
        if (yields != null && named.containsKey(Catalogue.NPV) && !named.containsKey(Catalogue.BREAK_EVEN)) {
            double price = MoneyKeys.economics(scenario).fixed().breakEvenPrice(yields.mean());
            println(Text.format("  %-10s %.4f money/kWh at the mean yield", "breakeven", price));
        }
        println("Wrote " + layers.size() + (layers.size() == 1 ? " layer" : " layers") + " (" + map.rasterEnding()
                + ", with a .png to look at and styles) and run.json to " + map.out);
    }
}
