package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.Site;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.run.OnlineInputs;
import org.tiltmap.layers.study.tilt.NamedResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file and flags of the commands that study a few sites in detail. */
@SuppressWarnings("NullAway.Init")
final class SiteChoice {
    @Parameters(paramLabel = "FILE", description = "Sites, as for `tiltmap sites`.")
    Path file;

    @Option(names = "--site", paramLabel = "NAME", description = "Take only the site of this name.")
    private @Nullable String name;

    @Option(
            names = "--dem",
            paramLabel = "FILE",
            description =
                    "An elevation model, for terrain shading and for sites without an altitude: a file, a folder, an https address, copernicus-30 or copernicus-90.")
    private @Nullable Path demPath;

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    private TableFlags flags = new TableFlags();

    /** @param max how many of the sites to take, from the top */
    <T> List<NamedResult<T>> work(Scenario scenario, int max, Function<Assessment, T> work, Terminal terminal) {
        Notices notices = terminal.notices;
        Table all = Tables.read(file, flags.options(), notices);
        List<Row> named = all.rows().stream()
                .filter(row -> name == null || name.equalsIgnoreCase(RowNames.givenOrNumber(all, row)))
                .toList();
        if (name != null && named.isEmpty()) {
            List<String> names = all.rows().stream()
                    .map(row -> RowNames.givenOrNumber(all, row))
                    .toList();
            throw new BadInputException(all.source() + " has no site named " + name + ". Its names are "
                    + InputLimits.excerpt(names) + ".");
        }
        if (named.size() > max) {
            notices.add(all.source() + " has " + named.size() + " sites, and only the first "
                    + (max == 1 ? "is" : max + " are") + " taken. Choose another with --site.");
        }
        Table table =
                new Table(all.source(), all.columns(), named.stream().limit(max).toList());
        SiteTable sites = SiteTable.of(table, file.toAbsolutePath().getParent(), flags.options(), notices);
        try (Dem dem = OnlineInputs.dem(demPath, sites, scenario, options.work.context(terminal))) {
            Map<Integer, NamedResult<T>> results = options.sites(scenario, flags, dem, terminal)
                    .each(sites, assessed -> {
                        Site site = sites.sites().get(assessed.row());
                        String siteName = RowNames.givenOrNumber(table, site.row());
                        return new NamedResult<>(
                                siteName, site, work.apply(assessed.priced().site()));
                    });
            return List.copyOf(results.values());
        }
    }
}
