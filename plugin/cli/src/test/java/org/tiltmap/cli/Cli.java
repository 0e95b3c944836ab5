package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.testing.Outside;

/** One run of the command line in this JVM. */
record Cli(int exit, String out, String err) {
    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    static Cli ok(Object... args) {
        Cli run = run(args);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    static Path sample(String name) {
        return Outside.project("sample-data/" + name);
    }

    static Table table(Path file) {
        return Tables.read(file, TableOptions.DEFAULT, new Notices());
    }

    static double[] column(Table table, String name) {
        return table.rows().stream()
                .mapToDouble(row -> row.cells().get(table.names().indexOf(name)).number())
                .toArray();
    }

    static float[] layer(Path file) {
        try (RasterFile raster = RasterFile.open(file)) {
            return raster.read(0, raster.grid().extent());
        }
    }
}
