package org.tiltmap.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Program;

/** Compiles each program of docs/reference/library.md against the API alone, runs it, and compares what the page says it prints. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?class (\\w+).*?)```\\s*```text\n(.*?)```");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> examples() throws IOException {
        String page = Files.readString(Outside.project("docs/reference/library.md"));
        Path samples = Files.createDirectory(folder.resolve("sample-data"));
        Files.copy(Outside.project("sample-data/jacksboro.tif"), samples.resolve("jacksboro.tif"));
        List<DynamicTest> tests = EXAMPLE.matcher(page)
                .results()
                .map(found -> DynamicTest.dynamicTest(
                        found.group(2), () -> run(found.group(2), found.group(1), found.group(3))))
                .toList();
        assertThat(tests).isNotEmpty().hasSize(page.split("```java").length - 1);
        return tests;
    }

    private void run(String name, String source, String printed) throws Exception {
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        Path api = Outside.project("plugin/library/target/classes");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", api.toString(), file.toString()))
                .isZero();
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        assertThat(Program.start(folder, Map.of(), Program.JAVA, "-Duser.language=en", "-cp", classPath, name)
                        .exitsWith(0)
                        .lines())
                .containsSubsequence(printed.lines().toList());
    }
}
