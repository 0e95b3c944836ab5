package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.run.SitesPipeline;
import org.tiltmap.layers.run.SitesSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sites",
        description = "Add layers as columns to a table of points.",
        footer = {
            "  tiltmap sites sample-data/algeria-cities.csv --out out/cities.shp",
            "  tiltmap sites towns.gpkg --dem heights.tif --layers default,shade --out towns.csv",
            "  tiltmap sites roofs.csv --climate station.epw --set finance.price=0.12 --out out.csv"
        })
@SuppressWarnings("NullAway.Init")
final class SitesCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Points, or rows with lat, lon and perhaps alt: CSV, xlsx, shapefile, GeoPackage, GeoJSON or KML.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The result: .csv, .shp, .gpkg, .geojson or .fgb.")
    private Path out;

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
        Scenario scenario = options.assumptions.scenario(notices);
        // With a report, the table has the yield too.
        Stream<Layer> forReport = reportPath == null ? Stream.empty() : Stream.of(Catalogue.YIELD);
        List<Layer> layers = Catalogue.withBreakEven(
                Stream.concat(chosen.layers().stream(), forReport).toList());

        if (reportPath != null && !reportPath.toString().matches("(?i).*\\.html?")) {
            throw new BadInputException("--report " + reportPath + " is not an HTML file. End the name with .html.");
        }
        SitesSpec.Report report =
                reportPath == null ? null : new SitesSpec.Report(reportPath, nameField, boundariesPath);
        SitesSpec spec = new SitesSpec(file, table.options(), demPath, options.climate, layers, report, toCrs.typed);
        SiteCalculator.Result result =
                SitesPipeline.run(spec, scenario, options.work.target(out), options.work.context(terminal));
        println("Assessed " + result.rows().size() + (result.rows().size() == 1 ? " site:" : " sites:"));
        terminal.summarise(result.summaries());
        println("Wrote " + out);
        if (reportPath != null) {
            println("Open the report: " + reportPath);
        }
    }
}
