package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.report.Words;
import org.tiltmap.layers.run.RunResult;
import org.tiltmap.layers.run.SitingInputs;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.SameFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = {
            "Plan again, or rank regions, on a finished run without computing the yields again.",
            "It starts from the run's scenario and exclusions. Any --exclude replaces the run's; --exclude none drops them."
        },
        footer = {
            "  tiltmap compare out/plan --target 20GW --set finance.capex=600 --out out/larger",
            "  tiltmap compare out/algeria --regions sample-data/algeria-provinces.gpkg --set finance.price=0.04 --out out/cheap",
            "  tiltmap compare out/hills --regions wards.shp --exclude roads.shp:50 --set limit.slope=10 --out out/wards"
        })
@SuppressWarnings("NullAway.Init")
final class CompareCommand extends Subcommand implements Runnable {
    @Parameters(index = "0", paramLabel = "DIR", description = "A folder that `tiltmap plan` or `tiltmap map` wrote.")
    private Path folder;

    @Parameters(
            index = "1..*",
            paramLabel = "OTHER",
            description = "More runs, or scenario files to apply to the first, to be set side by side.")
    private List<Path> others = new ArrayList<>();

    @Spec
    private CommandSpec command;

    @Option(
            names = "--regions",
            paramLabel = "FILE",
            description =
                    "The polygons to rank: a shapefile, GeoPackage or GeoJSON. A plan, or a map of a named area, keeps its own by default.")
    private @Nullable Path regionsPath;

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Another folder, for the tables, the financial and siting layers, and the report.")
    private Path out;

    @Option(
            names = "--dem",
            paramLabel = "FILE",
            description = "The run's DEM, if it has moved or must be downloaded again.")
    private @Nullable Path demPath;

    @Mixin
    private SitingOptions siting = new SitingOptions();

    @Mixin
    private ScenarioOptions assumptions = new ScenarioOptions();

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Mixin
    private TableFlags table = new TableFlags();

    @Override
    public void run() {
        if (!others.isEmpty()) {
            List<String> flags = command.commandLine().getParseResult().matchedOptions().stream()
                    .map(option -> option.longestName())
                    .toList();
            new SideBySideRuns(folder, others, work.folder(out), terminal)
                    .run(flags, (base, into) -> compare(StoredRun.readLand(folder), base, into));
            return;
        }
        StoredRun run = StoredRun.readLand(folder);
        RunResult result = compare(run, run.scenario(), out);
        Scenario scenario = result.record().scenario();
        if (result.plan() != null) {
            PlanAnswer.print(terminal, result, scenario, out);
        } else {
            if (!result.hasTerrain()) {
                println(Words.LEVEL_GROUND);
            }
            RankingSummary.print(terminal, Objects.requireNonNull(result.ranking()), true, scenario, out);
        }
    }

    private RunResult compare(StoredRun run, Scenario base, Path into) {
        List<String> exclusions = siting.exclude.isEmpty() ? run.origin().exclusions() : siting.exclude;
        if (!run.origin().exclusions().isEmpty()) {
            notices.add(
                    siting.exclude.isEmpty()
                            ? "The run's exclusions apply. Drop them with --exclude none."
                            : "--exclude replaces the run's own exclusions.");
        }
        Scenario scenario = plan.appliedTo(assumptions.scenario(base, notices));
        SitingInputs inputs = SitingInputs.read(scenario, files(run, exclusions), notices);
        if (SameFile.test(folder, into)) {
            throw OutputFolder.protectedFile(into + " is the run that is compared, and would lose its layers.");
        }
        return SitingPipeline.run(run.withYields(), demPath, inputs, work.folder(into), work.context(terminal));
    }

    /** A plan is planned again, and so is a map that is given a target or a grid. */
    private SitingFiles files(StoredRun run, List<String> exclusions) {
        SitingFiles given = siting.siting(regionsPath, exclusions, table);
        RunKind kind = plan.isGiven() ? RunKind.PLAN : run.kind();
        MapSpec spec = run.origin().spec();
        boolean hasArea = spec != null && spec.siting().area() != null;
        if (kind == RunKind.MAP && others.isEmpty() && !hasArea) {
            if (!given.hasRegions()) {
                throw new BadInputException(
                        folder + " is a map. Give --regions to rank them, or --target to plan on it.");
            }
            return given;
        }
        if (given.hasRegions() || spec == null) {
            return given.forKind(kind);
        }
        SitingFiles own = spec.siting();
        return new SitingFiles(
                own.regions(),
                given.nameField() == null ? own.nameField() : given.nameField(),
                given.table().equals(TableOptions.DEFAULT) ? own.table() : given.table(),
                exclusions,
                kind,
                given.toCrs() == null ? own.toCrs() : given.toCrs(),
                own.area());
    }
}
