package org.tiltmap.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.TileStore;
import org.tiltmap.testing.Maps;

class ExecutorJobTest {
    @TempDir
    Path folder;

    private Path dem;
    private ExecutorJob job;

    @BeforeEach
    void send() throws IOException {
        dem = Files.writeString(folder.resolve("dem.asc"), "heights");
        job = ExecutorJob.of(new TileJobSpec(
                new MapSpec(dem, null, null, "builtin", Catalogue.select("tilt"), SitingFiles.NONE),
                Maps.scenario("finance.price=0.11"),
                InputFile.hashed(InputFile.Role.DEM, List.of(dem)),
                new TileStore(Files.createDirectory(folder.resolve("tiles")))));
    }

    @Test
    void aCopyWithTheSameBytesIsTaken() throws IOException {
        Files.setLastModifiedTime(dem, FileTime.fromMillis(0));
        assertThat(ScenarioJson.text(job.checked().scenario())).contains("\"finance.price\": 0.11");
    }

    @Test
    void anotherFileUnderTheSameNameIsRefused() throws IOException {
        Files.setLastModifiedTime(Files.writeString(dem, "HEIGHTS"), FileTime.fromMillis(0));
        assertThatThrownBy(job::checked)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("dem.asc", "different on an executor");
    }

    @Test
    void anOutputThatIsNotSharedIsRefused() throws IOException {
        Files.delete(folder.resolve("tiles"));
        assertThatThrownBy(job::checked).isInstanceOf(BadInputException.class).hasMessageContaining("[out]");
    }
}
