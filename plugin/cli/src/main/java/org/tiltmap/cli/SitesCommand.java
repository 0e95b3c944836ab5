package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.SecondaryTable;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.report.SiteReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sites",
        description = "Add layers as columns to a table of points.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tiltmap sites sample-data/algeria-cities.csv --out out/cities.shp",
            "  tiltmap sites towns.gpkg --dem heights.tif --layers default,shade --out towns.csv",
            "  tiltmap sites roofs.csv --climate station.epw --set finance.price=0.12 --out out.csv"
        })
@SuppressWarnings("NullAway.Init")
final class SitesCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Points, or rows with lat, lon and perhaps alt: CSV, xlsx, shapefile, GeoPackage, GeoJSON or KML.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The result: .csv, .shp, .gpkg or .geojson.")
    private Path out;

    @Option(
            names = "--dem",
            paramLabel = "FILE",
            description = "Heights, for terrain shading and for sites without an altitude.")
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
    private TableFlags table = new TableFlags();

    SitesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Notices notices = terminal.notices;
        Scenario scenario = options.assumptions.scenario(notices);
        // A report needs the yield, whatever else is asked for.
        List<Layer> layers = Catalogue.withBreakEven(Stream.concat(
                        chosen.layers().stream(), reportPath == null ? Stream.empty() : Stream.of(Catalogue.YIELD))
                .toList());
        ClimateChoice climate = options.climate(table);
        Tables.checkWritable(out);
        if (reportPath != null && !reportPath.toString().matches("(?i).*\\.html?")) {
            throw new BadInputException("--report " + reportPath + " is not a page. End the name with .html.");
        }
        List<Path> inputs = Stream.of(file, boundariesPath, Path.of(options.climate))
                .filter(Objects::nonNull)
                .toList();
        try (Outputs rows = Outputs.beside(out, inputs, options.overwrite, terminal);
                Outputs page =
                        reportPath == null ? null : Outputs.beside(reportPath, inputs, options.overwrite, terminal);
                Dem dem = demPath == null ? null : Dem.open(demPath, scenario, notices)) {
            SiteTable sites = SiteTable.read(file, table.options(), notices);
            SiteCalculator run = new SiteCalculator(layers, scenario, climate, dem, options.workers());
            SiteCalculator.Result result = page == null || reportPath == null
                    ? run.run(sites, terminal.progress("sites"), notices)
                    : reported(run, sites, page, TextFile.nameOf(reportPath));
            rows.table(TextFile.nameOf(out), sites.with(result.columns(), result.rows()));
            rows.place();
            if (page != null) {
                page.place();
            }
            terminal.out.println(
                    "Assessed " + sites.sites().size() + (sites.sites().size() == 1 ? " site:" : " sites:"));
            terminal.summarise(result.summaries());
            terminal.out.println("Wrote " + out);
            if (reportPath != null) {
                terminal.out.println("Open the report: " + reportPath);
            }
        }
    }

    private SiteCalculator.Result reported(SiteCalculator run, SiteTable sites, Outputs page, String name) {
        Notices notices = terminal.notices;
        List<String> names = RowNames.of(sites.table(), nameField, notices);
        Regions boundaries = boundariesPath == null ? null : boundaries(boundariesPath);
        SiteReport.Reported reported =
                SiteReport.of(run, file, sites, names, boundaries, terminal.progress("sites"), notices);
        page.text(name, reported.html());
        return reported.result();
    }

    private Regions boundaries(Path polygons) {
        return SecondaryTable.PLAIN.read(
                terminal.notices,
                notices -> Regions.read(polygons, table.options().forOther(null, null), notices));
    }
}
