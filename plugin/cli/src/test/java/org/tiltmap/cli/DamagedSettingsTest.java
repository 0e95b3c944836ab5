package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.compute.map.Bbox;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.input.exclusion.Exclusion;
import org.tiltmap.layers.input.model.ModuleFiles;
import org.tiltmap.layers.input.model.RegressionJson;
import org.tiltmap.layers.input.regions.CellSize;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.testing.Fuzz;

/** Whatever the bytes of a scenario, a saved model, a run's record or a flag, they give a result or a refusal. */
class DamagedSettingsTest {
    private static final String CURVE =
            "voltage,current\n0,8\n10,7.99\n20,7.97\n26,7.9\n30,7.6\n33,6.4\n35,4\n36.5,0.3\n";

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("damaged");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        Fuzz.delete(folder);
    }

    @Property(seed = "1", tries = 1, shrinking = ShrinkingMode.OFF)
    void savedFiles(@ForAll long seed) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("scenario.json"),
                "// mine\n{\"finance\": {\"price\": 0.08, \"years\": 20}, \"module.file\": \"a.json\", \"track.preferences\": [1, 3, 1]}");
        Path module = folder.resolve("module.json");
        Cli.ok("module", "fit", Files.writeString(folder.resolve("curve.csv"), CURVE), "--out", module);
        Path model = folder.resolve("model.json");
        Cli.ok(
                "regress",
                Files.writeString(folder.resolve("tilts.csv"), "lat,tilt\n20,19\n25,24\n30,27\n35,31\n40,34\n"),
                "--predictors=lat",
                "--out",
                model);
        Path run = folder.resolve("run");
        Cli.ok(
                "map",
                "--dem",
                Cli.sample("algeria-heights.tif"),
                "--bbox=3,35,4,36",
                "--layers=yield",
                "--set=terrain.distance=0",
                "--out",
                run);
        Random random = new Random(seed);
        for (int i = 0; i < 200; i++) {
            Notices notices = new Notices();
            Fuzz.whileDamaged(scenario, random, () -> ScenarioJson.text(ScenarioJson.read(scenario, notices)));
            Fuzz.whileDamaged(module, random, () -> ModuleFiles.open(module, Optional.empty(), Setting.NAME, notices));
            Fuzz.whileDamaged(model, random, () -> RegressionJson.read(model, notices));
            Fuzz.whileDamaged(run.resolve("run.json"), random, () -> StoredRun.read(run));
        }
    }

    @Property(seed = "1", tries = 500, shrinking = ShrinkingMode.OFF)
    void flags(@ForAll long seed, @ForAll String anything) {
        Random random = new Random(seed);
        UnaryOperator<String> typed = good -> random.nextInt(5) == 0 ? anything : Fuzz.damaged(good, random);
        Fuzz.assertParsesOrRefuses(() -> {
            Bbox box = Bbox.parse(typed.apply("2.5,36,3.5,37"));
            assertThat(box.north() - box.south()).isPositive();
        });
        Fuzz.assertParsesOrRefuses(() -> assertThat(
                        CellSize.parse(typed.apply("2.5km"), new Notices()).size())
                .isPositive()
                .isFinite());
        Fuzz.assertParsesOrRefuses(() -> {
            Exclusion read = Exclusion.parse(
                    random.nextBoolean()
                            ? Cli.sample("jacksboro.tif") + typed.apply("=1,2:0.5km")
                            : Cli.sample("algeria-provinces.gpkg") + typed.apply("#parks@32631:50"));
            assertThat(Exclusion.parse(read.text()).bufferM()).isEqualTo(read.bufferM());
        });
        Fuzz.assertParsesOrRefuses(() -> Scenario.DEFAULT.with(typed.apply("finance.price=0.08")));
        Fuzz.assertParsesOrRefuses(() -> Projections.parse(typed.apply("EPSG:32631")));
    }
}
