package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.model.ModuleJson;

class MethodCommandsTest {
    private static final String DATASHEET =
            "isc,voc,imp,vmp,alpha (%/C),beta (V/C),gamma (%/C)\n9.3,38.6,8.8,31,0.05,-0.12,-0.45\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path towns() throws IOException {
        return write(
                "towns.csv",
                "name,lat,lon,alt\n<b>A,36.7,3,20\nB,35,1,900\nC,33,6,100\nD,30,2,400\nE,27,0,260\nF,23,5.5,1370\n");
    }

    private double[] sites(Path file, String layer, String... more) {
        Path out = folder.resolve("out.csv");
        Cli.ok(Stream.concat(Stream.of("sites", file, "--out", out, "--layers", layer), Arrays.stream(more))
                .toArray());
        return Cli.column(Cli.table(out), layer);
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private static void refused(String cause, Object... args) {
        Cli run = Cli.run(args);
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aSavedRegressionDrivesSitesAndMapsAndWarnsWhereItExtrapolates() throws IOException {
        Path model = folder.resolve("model.json");
        Path table = write("t.csv", "Latitude;best tilt\n20;19\n25;23,5\n30;29\n35;35,5\n40;43\n");
        Cli.ok("regress", table, "--target", "best tilt", "--predictors", "lat,lat^2", "--out", model);
        assertThat(json(model).get("format_version").asInt()).isEqualTo(1);
        assertThat(sites(towns(), "tilt_reg", "--set", "regression.model=" + model)[3])
                .isCloseTo(29, within(1e-4));
        assertThat(Cli.ok("sites", towns(), "--out", folder.resolve("o.csv"), "--set", "regression.model=" + model)
                        .err())
                .doesNotContain("extrapolates");
        Path map = folder.resolve("map");
        Cli run = Cli.ok(
                "map",
                "--dem",
                Cli.sample("algeria-heights.tif"),
                "--bbox",
                "2,19,6,24",
                "--layers",
                "tilt_reg,tilt",
                "--out",
                map,
                "--set",
                "regression.model=" + model,
                "--set",
                "optimizer=pso");
        assertThat(run.err()).containsOnlyOnce("extrapolates").containsOnlyOnce("exact search");
        assertThat(Files.readString(map.resolve("run.json"))).contains("extrapolates");
    }

    @Test
    void aMonthlyRegressionIsJudgedInItsMonth() throws IOException {
        Path model = folder.resolve("june.json");
        Cli.ok("regress", towns(), "--target", "tilt_m06", "--predictors", "lat", "--out", model);
        String set = "regression.model=" + model;
        assertThat(sites(towns(), "tilt_reg", "--set", set)).containsExactly(sites(towns(), "tilt_m06"), within(3.0));
        assertThat(Arrays.stream(sites(towns(), "loss_reg", "--set", set)).max().orElseThrow())
                .isLessThan(0.15);
    }

    @Test
    void unusableModelsAreRefused() throws IOException {
        Path out = folder.resolve("x.csv");
        Path model = folder.resolve("m.json");
        Cli.ok("regress", towns(), "--target", "yield", "--out", model);
        refused("not named as a tilt", "sites", towns(), "--out", out, "--set", "regression.model=" + model);
        refused("not a tiltmap-module", "sites", towns(), "--out", out, "--set", "module.file=" + model);
        write("m.json", Files.readString(model).replace("\"format_version\": 1", "\"format_version\": 2"));
        refused("version 2", "sites", towns(), "--out", out, "--set", "regression.model=" + model);
        refused("world, algeria", "sites", towns(), "--out", out, "--set", "regression.model=target");
        refused("./target", "sites", towns(), "--out", out, "--set", "module.file=target");
        refused("collinear", "regress", towns(), "--predictors", "lat,latitude", "--out", folder.resolve("c.json"));
        refused("--overwrite", "regress", towns(), "--out", write("mine.json", "{}"));
        assertThat(folder.resolve("c.json")).doesNotExist();
    }

    @Test
    void dailyIrradiationIsFittedByDate() throws IOException {
        Path days = write(
                "days.csv",
                IntStream.rangeClosed(1, 365)
                        .mapToObj(n -> Year.of(2023).atDay(n) + "," + 8 * Math.exp(-Math.pow((n - 170) / 150.0, 2)))
                        .collect(Collectors.joining("\n", "date,sun\n", "\n")));
        Cli.ok("regress", days, "--daily", "--out", folder.resolve("year.json"));
        assertThat(json(folder.resolve("year.json")).at("/gaussian/a2").asDouble())
                .isCloseTo(170, within(0.01));
    }

    @Test
    void aFittedModuleDrivesSitesAndMapsAlike() throws IOException {
        Path module = folder.resolve("module.json");
        Cli.ok("module", "fit", write("sheet.csv", DATASHEET), "--out", module);
        assertThat(json(module).get("rated_w").asDouble()).isCloseTo(272.8, within(0.1));
        assertThat(Cli.ok("module", "plot", module, "--at", "1000,50", "--out", folder.resolve("curves"))
                        .out())
                .contains("242.1");
        Path site = write("site.csv", "lat,lon\n28,2\n");
        String set = "module.file=" + module;
        double fitted = sites(site, "yield", "--set", set)[0];
        assertThat(fitted)
                .isLessThan(0.985 * sites(site, "yield")[0])
                .isCloseTo(sites(site, "yield", "--set", "module.gamma=-0.45")[0], withinPercentage(2));
        // At 800 W/m2, 30 C and 3 m/s, Saci et al.'s cells have 40 C and Faiman's 48 C.
        assertThat(sites(site, "yield", "--set", "module.wind_cooling=1.509")[0] / sites(site, "yield")[0])
                .isBetween(1.005, 1.05);
        for (String each :
                List.of(set, "sky.monthly=klein-theilacker", "module.evans=0.12", "module.wind_cooling=1.509")) {
            Path map = folder.resolve("map");
            Cli.ok(
                    "map",
                    "--dem",
                    Cli.sample("algeria-heights.tif"),
                    "--bbox",
                    "1.9,27.9,2.1,28.1",
                    "--layers",
                    "yield",
                    "--set",
                    each,
                    "--out",
                    map);
            float[] cells = Cli.layer(map.resolve("yield.tif"));
            assertThat((double) cells[cells.length / 2])
                    .as(each)
                    .isCloseTo(
                            sites(
                                    site,
                                    "yield",
                                    "--set",
                                    each,
                                    "--dem",
                                    Cli.sample("algeria-heights.tif").toString())[0],
                            withinPercentage(0.4));
        }
    }

    @Test
    void fuzzyRulesSurviveSaving() throws IOException {
        StringBuilder matrix = new StringBuilder("irradiance,temperature (K),isc (mA),voc,imp (mA),vmp\n");
        for (int g : new int[] {200, 500, 800, 1000}) {
            for (int t : new int[] {25, 45, 65}) {
                double voc = 40 + 2.5 * Math.log(g / 1000.0) - 0.12 * (t - 25);
                matrix.append(Text.format("%d,%.2f,%d,%.2f,%d,%.2f%n", g, t + 273.15, 10 * g, voc, 9 * g, 0.8 * voc));
            }
        }
        Path module = folder.resolve("fuzzy.json");
        assertThat(Cli.ok("module", "fit", write("matrix.csv", matrix.toString()), "--model", "fuzzy", "--out", module)
                        .out())
                .contains("held out");
        assertThat(json(module).get("rules")).hasSize(10);
        assertThat(ModuleJson.read(module, new Notices()).ratedW())
                .isEqualTo(json(module).get("rated_w").asDouble())
                .isCloseTo(288, withinPercentage(1));
    }

    @Test
    void badMeasurementsAreRefusedWithTheirRow() throws IOException {
        Path out = folder.resolve("m.json");
        refused("row 2", "module", "fit", write("a.csv", DATASHEET.replace("9.3,", "8.3,")), "--out", out);
        refused("sign and unit", "module", "fit", write("b.csv", DATASHEET.replace("-0.45", "-0.0045")), "--out", out);
        refused("Too few", "module", "fit", write("c.csv", "v,i\n0,1\n1,0\n"), "--out", out);
        refused("voltage and current", "module", "fit", towns(), "--out", out);
        assertThat(out).doesNotExist();
    }

    @Test
    void theTiltReportMatchesTheLayersSiteBySite() throws IOException {
        Cli.ok("tilts", towns(), "--out", folder.resolve("report"));
        Table plans = Cli.table(folder.resolve("report/tilt-plans.csv"));
        double[] monthly = plans.rows().stream()
                .filter(row -> row.cells().get(2).text().equals("monthly"))
                .mapToDouble(row -> row.cells().get(3).number())
                .toArray();
        assertThat(monthly).containsExactly(sites(towns(), "yield_mon"), within(0.02));
        assertThat(Files.readString(folder.resolve("report/tilts.html")))
                .contains("&lt;b&gt;A")
                .doesNotContain("<b>A");
    }

    @Test
    void optimisersAreComparedOnTheChosenSite() throws IOException {
        Cli.ok("optimizers", towns(), "--site", "d", "--seeds", 2, "--out", folder.resolve("contest"));
        Table table = Cli.table(folder.resolve("contest/optimizers.csv"));
        assertThat(table.rows()).hasSize(16);
        assertThat(Cli.column(table, "best")[0]).isCloseTo(sites(towns(), "yield")[3], within(0.02));
    }

    @Test
    void reproduceTellsEchoesFromTestsOfAModel() throws IOException {
        JsonNode rows = new ObjectMapper()
                .readTree(Cli.ok("reproduce", "yazd", "--json").out());
        assertThat(rows)
                .filteredOn(row -> row.get("tests").asText().equals("echo"))
                .hasSize(13)
                .allMatch(row -> row.get("agrees").asBoolean()
                        && row.get("item").asText().matches(".*Nijegorodov.*|CO2 avoided by.*"));
        refused("Did you mean surat", "reproduce", "surrat");
    }

    @Test
    void aDatasheetsLossInDimLightIsFitted() throws IOException {
        Path module = folder.resolve("module.json");
        Path sheet = write("sheet.csv", DATASHEET);
        assertThat(Cli.ok("module", "fit", sheet, "--out", module).err()).contains("--low-light");
        assertThat(Cli.ok("module", "fit", sheet, "--low-light", 1, "--out", module)
                        .err())
                .doesNotContain("--low-light");
        assertThat(ModuleJson.read(module, new Notices()).lowIrradianceEfficiency())
                .isCloseTo(0.99, within(0.001));
        refused("-10 to 40", "module", "fit", sheet, "--low-light", 97, "--out", module);
    }
}
