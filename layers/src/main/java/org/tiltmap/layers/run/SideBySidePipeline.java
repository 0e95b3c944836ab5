package org.tiltmap.layers.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.report.sidebyside.SideBySideReport;
import org.tiltmap.layers.store.RunOutcome;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;

/** Sets two or more finished runs side by side, from their stored tables. */
public final class SideBySidePipeline {
    private static final String TOTALS = "scenarios.csv";

    private SideBySidePipeline() {}

    /** Writes the report and the table of totals, and returns a few sentences on each run. */
    public static List<String> run(List<Path> folders, OutputTarget target, Notices notices) {
        refuseRunFolder(target);
        List<String> names = names(folders);
        SideBySideReport report = new SideBySideReport(IntStream.range(0, folders.size())
                .mapToObj(i -> RunOutcome.read(names.get(i), StoredRun.readLand(folders.get(i))))
                .toList());
        try (OutputFolder output = OutputFolder.in(target, List.of())) {
            output.reserve(List.of(SitingPipeline.REPORT, TOTALS));
            output.write(SitingPipeline.REPORT, report.html());
            Tables.write(report.totalsTable(), output.staging(), TOTALS, notices);
            output.commit();
        }
        return report.summary();
    }

    /** A run's own report must not be replaced by this one. */
    public static void refuseRunFolder(OutputTarget target) {
        if (Files.exists(target.path().resolve(RunRecord.NAME))) {
            throw OutputFolder.protectedFile(target.path() + " holds a run, which would lose its report.");
        }
    }

    /** A different name for each folder or scenario file, which can also name a folder. */
    public static List<String> names(List<Path> paths) {
        Set<String> taken = new HashSet<>(Set.of(SitingPipeline.REPORT, TOTALS, "", ".", ".."));
        List<String> names = new ArrayList<>();
        for (Path path : paths) {
            Path whole = path.toAbsolutePath().normalize();
            String stem = String.valueOf(
                            (whole.endsWith(RunRecord.NAME) ? whole.resolveSibling("") : whole).getFileName())
                    .replaceFirst("(?i)\\.json$", "");
            String name = stem;
            for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
                name = stem + "-" + count;
            }
            names.add(name);
        }
        return names;
    }
}
