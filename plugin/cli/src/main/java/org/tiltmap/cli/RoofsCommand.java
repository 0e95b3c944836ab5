package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.compute.roofs.Cadastre;
import org.tiltmap.layers.report.RoofSummary;
import org.tiltmap.layers.run.RoofsPipeline;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.store.RoofsSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "roofs",
        description = {
            "Find the facets of each roof in a surface model, and what modules on them would give.",
            "It starts from the preset roof."
        },
        footer = {
            "  tiltmap roofs --dsm sample-data/street-surface.tif --buildings sample-data/street-buildings.geojson --out out/street",
            "  tiltmap roofs --dsm lidar.tif --buildings footprints.shp --canopy trees.tif --regions wards.shp --out out/town"
        })
@SuppressWarnings("NullAway.Init")
final class RoofsCommand extends Subcommand implements Runnable {
    private static final int LEADERS = 5;

    @Option(
            names = "--dsm",
            paramLabel = "FILE",
            required = true,
            description = "The surface model, with buildings, in cells of up to 1.5 m: a raster or a folder of tiles.")
    private Path dsm;

    @Option(
            names = "--buildings",
            paramLabel = "FILE",
            required = true,
            description = "The footprints. A column named demand gives each one's kWh a year.")
    private Path buildings;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the results and run.json.")
    private Path out;

    @Option(names = "--canopy", paramLabel = "FILE", description = "The heights of trees above the ground.")
    private @Nullable Path canopy;

    @Option(
            names = "--dem",
            paramLabel = "FILE",
            description =
                    "Terrain that reaches beyond the surface model, for the shade of hills: a raster, or copernicus-30 to download it.")
    private @Nullable Path dem;

    @Option(names = "--regions", paramLabel = "FILE", description = "Districts, which get the sums of their buildings.")
    private @Nullable Path regions;

    @Option(
            names = "--name-field",
            paramLabel = "COLUMN",
            description = "The column that names the buildings in the report.")
    private @Nullable String nameField;

    @Mixin
    private CrsOption toCrs = new CrsOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private TableFlags table = new TableFlags();

    @Override
    public void run() {
        Scenario scenario = options.assumptions.scenario(Preset.ROOF.scenario(), notices);
        RoofsSpec spec = new RoofsSpec(
                dsm, buildings, canopy, dem, regions, options.climate, nameField, table.options(), toCrs.typed);
        Cadastre cadastre = RoofsPipeline.run(spec, scenario, options.work.folder(out), options.work.context(terminal))
                .cadastre();
        RoofSummary summary = new RoofSummary(scenario, cadastre);
        summary.answer().forEach(terminal::result);
        cadastre.ranking().stream()
                .limit(LEADERS)
                .forEach(each -> terminal.result("  " + each.rank() + ". " + each.name() + ": "
                        + summary.line(Objects.requireNonNull(each.system()))));
        terminal.result("Wrote buildings and facets" + (regions == null ? "" : ", and the sums of the regions,")
                + " as .csv, .shp and .gpkg.");
        terminal.result("Open the report: " + out.resolve(SitingPipeline.REPORT));
    }
}
