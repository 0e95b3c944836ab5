package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.scenario.KeyGroup;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.testing.Outside;

/** Keeps the docs true to the program. Run it with -Ddocs.write=true to rewrite their tables. */
class DocsTest {
    private static String table(String head, Stream<String> rows) {
        return head + "\n" + head.replaceAll("[^|]+", "---") + "\n" + rows.collect(Collectors.joining("\n"));
    }

    private static void assertGenerated(String page, String text) throws IOException {
        Path file = Outside.project("docs/reference/" + page);
        String table = "<!-- table -->\n" + text + "\n<!-- /table -->";
        String current = Files.readString(file)
                .replaceFirst("(?s)<!-- table -->.*<!-- /table -->", Matcher.quoteReplacement(table));
        if (Boolean.getBoolean("docs.write")) {
            Files.writeString(file, current);
        }
        assertThat(Files.readString(file))
                .as("run DocsTest with -Ddocs.write=true")
                .contains(table);
    }

    @Test
    void theLayersPageIsTheCatalogue() throws IOException {
        List<Layer> defaults = Catalogue.select("default");
        assertGenerated(
                "layers.md",
                table(
                        "| layer | unit | meaning | default |",
                        Catalogue.all().stream()
                                .map(layer -> Text.format(
                                        "| `%s` | %s | %s%s | %s |",
                                        layer.name(),
                                        layer.unit(),
                                        layer.description(),
                                        layer.classKey(),
                                        defaults.contains(layer) ? "yes" : ""))));
    }

    @Test
    void theScenarioPageHasEveryKey() throws IOException {
        assertGenerated(
                "scenario.md",
                Arrays.stream(KeyGroup.values())
                        .map(group -> "### " + group.title + "\n\n"
                                + table(
                                        "| key | default | meaning | takes |",
                                        Scenario.keys().stream()
                                                .filter(key -> key.group() == group)
                                                .map(key -> Text.format(
                                                        "| `%s` | %s | %s | %s |",
                                                        key.name(), key.defaultText(), key.meaning(), key.accepted()))))
                        .collect(Collectors.joining("\n\n")));
    }

    @Test
    void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
        Path readme = Outside.project("README.md");
        try (Stream<Path> docs = Files.walk(Outside.project("docs"))) {
            List<Path> pages =
                    docs.filter(file -> file.toString().endsWith(".md")).toList();
            for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
                Pattern.compile("]\\((?!http|#)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("in %s", page)
                                .exists());
            }
            assertThat(Files.readString(readme))
                    .contains(pages.stream()
                            .map(page -> Outside.project("")
                                    .relativize(page)
                                    .toString()
                                    .replace(File.separatorChar, '/'))
                            .toList());
        }
    }
}
