package org.tiltmap.layers.support.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.input.scenario.PrettyJson;

class ManifestTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeARun() throws IOException, SQLException {
        try (Staging staging = Staging.in(folder)) {
            Files.writeString(staging.file("yield.qml"), "red");
            execute(staging.file("regions.gpkg"), "create table regions (name text)");
            Files.writeString(staging.file("run.json"), PrettyJson.text(out -> {
                out.writeStartObject();
                out.writeStringField("program", "tiltmap");
                Manifest.write(List.of("yield.qml", "regions.gpkg"), staging, out);
                out.writeEndObject();
            }));
            staging.commit();
        }
    }

    private static Connection open(Path database) throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + database);
    }

    private static void execute(Path database, String sql) throws SQLException {
        try (Connection connection = open(database);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private void replaceWith(String... names) {
        try (OutputFolder output = OutputFolder.withRecord(new OutputTarget(folder, false), "run.json", List.of())) {
            output.reserve(List.of(names));
        }
    }

    @Test
    void anEditOfTheSameLengthIsKeptWhetherTheFileWouldBeReplacedOrDropped() throws IOException {
        Files.writeString(folder.resolve("yield.qml"), "tan");
        for (String arriving : List.of("yield.qml", "tilt.qml")) {
            assertThatThrownBy(() -> replaceWith(arriving))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("yield.qml has been changed", "[overwrite]");
        }
    }

    @Test
    void aFileThatIsGoneOrSavedUnchangedIsNoEdit() throws IOException {
        Files.writeString(folder.resolve("yield.qml"), "red");
        Files.delete(folder.resolve("regions.gpkg"));
        assertThatCode(() -> replaceWith("yield.qml", "regions.gpkg")).doesNotThrowAnyException();
    }

    @Test
    void viewingAGeoPackageIsNoEditButARowInItsLogIs() throws IOException, SQLException {
        Path regions = folder.resolve("regions.gpkg");
        byte[] written = Files.readAllBytes(regions);
        execute(regions, "pragma journal_mode = wal");
        assertThat(Files.readAllBytes(regions)).isNotEqualTo(written);
        assertThatCode(() -> replaceWith("regions.gpkg")).doesNotThrowAnyException();

        try (Connection connection = open(regions);
                Statement statement = connection.createStatement()) {
            statement.execute("insert into regions values ('Oran')");
            assertThatThrownBy(this::replaceWith).hasMessageContaining("regions.gpkg has been changed");
        }
        assertThatThrownBy(this::replaceWith).hasMessageContaining("regions.gpkg has been changed");
    }

    @Test
    void aRecordWithoutChecksumsOwnsItsListButNothingOutsideItsFolder() throws IOException {
        Files.writeString(
                folder.resolve("run.json"), "{\"program\":\"tiltmap\",\"files\":[\"yield.qml\",\"../a\",\"\\u0000\"]}");
        assertThat(new Manifest(folder, "run.json").names()).containsExactly("yield.qml", "run.json");
        assertThatCode(() -> replaceWith("yield.qml")).doesNotThrowAnyException();
        assertThatThrownBy(() -> replaceWith("regions.gpkg")).hasMessageContaining("no earlier run wrote it");
    }
}
