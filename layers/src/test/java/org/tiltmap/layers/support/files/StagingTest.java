package org.tiltmap.layers.support.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.BadInputException;

class StagingTest {
    @TempDir
    Path folder;

    /** Stages a file and exits without closing, as Ctrl-C makes a run do. */
    public static void main(String[] args) throws IOException {
        try {
            Files.writeString(Staging.in(Path.of(args[0])).file("a"), "half");
            System.out.print("staged");
        } catch (BadInputException e) {
            System.out.print(e.getMessage());
        }
        System.exit(130);
    }

    private static String inAnotherProcess(Path target) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        StagingTest.class.getName(),
                        target.toString())
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return said;
    }

    @Test
    void aCommitReplacesOurFilesAndNoOthers() throws IOException {
        for (String name : List.of("a", "stale", "theirs", "../outside")) {
            Files.writeString(Files.createDirectories(folder.resolve("run")).resolve(name), "old");
        }
        try (Staging staging = Staging.in(folder.resolve("run"))) {
            Files.writeString(staging.file("a"), "new");
            Files.writeString(staging.file("b"), "new");
            assertThat(folder.resolve("run/a")).hasContent("old");
            staging.commit(List.of("stale", "a", "../outside"));
        }
        assertThat(folder.resolve("run").toFile().list()).containsExactlyInAnyOrder("a", "b", "theirs");
        assertThat(folder.resolve("run/a")).hasContent("new");
        assertThat(folder.resolve("outside")).exists();
    }

    @Test
    void anAbandonedRunLeavesNothing() throws Exception {
        try (Staging staging = Staging.in(folder.resolve("new/deeper"))) {
            Files.writeString(staging.file("a"), "half");
        }
        assertThat(folder).isEmptyDirectory();
        assertThat(inAnotherProcess(folder.resolve("new/deeper"))).isEqualTo("staged");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailedCommitLeavesTheEarlierOutput() throws IOException {
        Files.writeString(folder.resolve("a"), "old");
        try (Staging staging = Staging.in(folder)) {
            Files.writeString(staging.file("a"), "new");
            staging.file("never written");
            assertThatThrownBy(staging::commit).isInstanceOf(BadInputException.class);
        }
        assertThat(folder.toFile().list()).containsExactly("a");
        assertThat(folder.resolve("a")).hasContent("old");
    }

    @Test
    void aSecondRunIntoTheFolderIsRefused() throws Exception {
        try (Staging first = Staging.in(folder)) {
            Files.writeString(first.file("a"), "first");
            assertThatThrownBy(() -> Staging.in(folder)).hasMessageContaining("Another run");
            assertThat(inAnotherProcess(folder)).contains("Another run");
            Staging.beside(folder.resolve("other.csv")).close();
            first.commit();
        }
        assertThat(folder.resolve("a")).hasContent("first");
    }

    @Test
    void aFileInPlaceOfAFolderIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertThatThrownBy(() -> Staging.in(file.resolve("run")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a folder");
    }

    /** The disk as a kill leaves it after each move of a commit that replaces a and z, adds b and drops stale. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void aKillAtAnyMoveOfACommitIsUndone(int moves) throws IOException {
        Path work = folder.resolve(".tiltmap-partial");
        Path earlier = Files.createDirectories(work.resolve("earlier"));
        Path fresh = Files.createDirectories(work.resolve("new"));
        Files.writeString(work.resolve("arriving"), "a/b/z");
        List<String> names = List.of("z", "a", "stale", "a", "b", "z");
        for (int i = 0; i < names.size(); i++) {
            Files.writeString((i < 3 ? folder : fresh).resolve(names.get(i)), i < 3 ? "old" : "new");
        }
        for (int i = 0; i < moves; i++) {
            Files.move(
                    (i < 3 ? folder : fresh).resolve(names.get(i)), (i < 3 ? earlier : folder).resolve(names.get(i)));
        }
        Staging.restore(folder);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "z", "stale");
        assertThat(folder.toFile().listFiles())
                .allSatisfy(file -> assertThat(file).hasContent("old"));
    }
}
