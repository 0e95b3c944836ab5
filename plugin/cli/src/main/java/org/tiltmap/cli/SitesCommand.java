package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.input.sites.TypedPlace;
import org.tiltmap.layers.report.MoneyWords;
import org.tiltmap.layers.run.SitesPipeline;
import org.tiltmap.layers.run.SitesSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sites",
        description = "Add layers as columns to a table of points, or print them for one place.",
        footer = {
            "  tiltmap sites -1.29,36.82",
            "  tiltmap sites sample-data/algeria-cities.csv --out out/cities.shp",
            "  tiltmap sites towns.gpkg --dem heights.tif --layers default,shade --out towns.csv",
            "  tiltmap sites roofs.csv --climate station.epw --set finance.price=0.12 --out out.csv"
        })
@SuppressWarnings("NullAway.Init")
final class SitesCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "FILE|LAT,LON",
            description =
                    "Points, or rows with lat, lon and perhaps alt: CSV, xlsx, shapefile, GeoPackage, GeoJSON or KML. Or one place, whose answer is printed.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The result: .csv, .shp, .gpkg, .geojson or .fgb. A typed place needs none.")
    private @Nullable Path out;

    @Option(
            names = "--dem",
            paramLabel = "FILE",
            description =
                    "An elevation model, for terrain shading and for sites without an altitude: a file, a folder, an https address, copernicus-30 or copernicus-90.")
    private @Nullable Path demPath;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a report that ranks the sites.")
    private @Nullable Path reportPath;

    @Option(
            names = "--name-field",
            paramLabel = "COLUMN",
            description = "The column that names the sites in the report.")
    private @Nullable String nameField;

    @Option(names = "--boundaries", paramLabel = "FILE", description = "Polygons to draw on the report's map.")
    private @Nullable Path boundariesPath;

    @Mixin
    private LayerOption chosen = new LayerOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private CrsOption toCrs = new CrsOption();

    @Mixin
    private TableFlags table = new TableFlags();

    @Override
    public void run() {
        boolean typed = TypedPlace.table(file).isPresent();
        if (out == null && !typed) {
            throw new BadInputException(
                    "A table of sites needs --out FILE. For one place, type its latitude and longitude, as in -1.29,36.82.");
        }
        Scenario scenario = options.assumptions.scenario(notices);
        // With a report, the table has the yield too.
        Stream<Layer> forReport = reportPath == null ? Stream.empty() : Stream.of(Catalogue.YIELD);
        List<Layer> layers = Catalogue.withBreakEven(
                Stream.concat(chosen.layers().stream(), forReport).toList());

        if (reportPath != null && !reportPath.toString().matches("(?i).*\\.html?")) {
            throw new BadInputException("--report " + reportPath + " is not an HTML file. End the name with .html.");
        }
        SitesSpec.Report report = reportPath == null
                ? null
                : new SitesSpec.Report(options.work.target(reportPath), nameField, boundariesPath);
        SitesSpec spec = new SitesSpec(file, table.options(), demPath, options.climate, layers, report, toCrs.typed);
        SiteCalculator.Result result = SitesPipeline.run(
                spec, scenario, out == null ? null : options.work.target(out), options.work.context(terminal));
        if (typed) {
            println("At " + file.toString().strip() + (demPath == null ? ", on level ground without shade:" : ":"));
            result.summaries()
                    .forEach(each -> println(Text.format(
                            "  %-10s %-24s %s",
                            each.layer().name(),
                            inWords(each).replace("money", scenario.get(MoneyKeys.CURRENCY)),
                            each.layer().description())));
            new MoneyWords(scenario)
                    .placeholders()
                    .filter(any ->
                            layers.stream().anyMatch(layer -> layer.fromYields().isPresent()))
                    .ifPresent(caveat -> println(caveat.text()));
        } else {
            println("Assessed " + result.rows().size() + (result.rows().size() == 1 ? " site:" : " sites:"));
            terminal.summarise(result.summaries());
        }
        if (out != null) {
            println("Wrote " + out);
        }
        if (reportPath != null) {
            println("Open the report: " + reportPath);
        }
    }

    /** Joins a place that the shell has split after its comma, and keeps a leading minus from being read as a flag. */
    static String[] withPlaceAsParameter(String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        for (int i = 1; i < words.size(); i++) {
            if (i + 1 < words.size()
                    && words.get(i).endsWith(",")
                    && TypedPlace.isPlace(words.get(i) + words.get(i + 1))) {
                words.set(i, words.get(i) + words.remove(i + 1));
            }
            if (words.get(i).startsWith("-") && TypedPlace.isPlace(words.get(i))) {
                words.set(i, " " + words.get(i));
            }
        }
        return words.toArray(String[]::new);
    }

    /** The value at the only site. */
    private static String inWords(LayerSummary summary) {
        List<String> classes = summary.layer().classes();
        return classes.isEmpty() || summary.count() == 0 ? summary.inWords() : classes.get((int) summary.min() - 1);
    }
}
