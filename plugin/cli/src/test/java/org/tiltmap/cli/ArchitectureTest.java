package org.tiltmap.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.compute.siting.Comparison;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.testing.Outside;

class ArchitectureTest {

    private static final DescribedPredicate<JavaClass> OURS = JavaClass.Predicates.resideInAPackage("org.tiltmap..");

    private static final String CORE = "org.tiltmap.core..";
    private static final String LAYERS = "org.tiltmap.layers..";

    /** A group may import only those before it. */
    private static final List<String> GROUPS = List.of(
            "core.support",
            "core.optimize",
            "core.sun",
            "core.climate",
            "core.irradiance",
            "core.terrain",
            "core.roof",
            "core.pv",
            "core.economics",
            "core.scenario",
            "core.simulation",
            "core.strategy",
            "layers.support",
            "layers.format",
            "layers.catalogue",
            "layers.input",
            "layers.compute",
            "layers.render",
            "layers.store",
            "layers.export",
            "layers.spi",
            "layers.report",
            "layers.run",
            "layers.study");

    private static final List<String> FRONT_ENDS = List.of("cli", "process", "desktop", "api");

    private static JavaClasses product;

    @BeforeAll
    static void importProduct() {
        // The rules need only the names of the libraries' classes, and reading those classes is slow.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("-tests.jar"))
                .importPackages("org.tiltmap");
    }

    /** Later tests share this JVM's heap. */
    @AfterAll
    static void releaseProduct() {
        product = null;
    }

    private static DescribedPredicate<JavaClass> in(String... groups) {
        return JavaClass.Predicates.resideInAnyPackage(
                Stream.of(groups).map(group -> "org.tiltmap." + group + "..").toArray(String[]::new));
    }

    private static List<Path> sources(String... modules) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Outside.project(module + "/src/main/java"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        return sources;
    }

    @Test
    void aGroupImportsOnlyTheGroupsBeforeIt() {
        for (int last = 0; last < GROUPS.size(); last++) {
            noClasses()
                    .that(in(GROUPS.get(last)))
                    .should()
                    .dependOnClassesThat(OURS.and(DescribedPredicate.not(
                            in(GROUPS.subList(0, last + 1).toArray(String[]::new)))))
                    .check(product);
        }
        classes()
                .that()
                .resideInAnyPackage(CORE, LAYERS)
                .and()
                .doNotHaveSimpleName("package-info")
                .should(ArchConditions.be(in(GROUPS.toArray(String[]::new))))
                .check(product);
    }

    @Test
    void noFrontEndImportsAnother() {
        for (String frontEnd : FRONT_ENDS) {
            noClasses()
                    .that(in(frontEnd))
                    .should()
                    .dependOnClassesThat(OURS.and(DescribedPredicate.not(in("core", "layers", frontEnd))))
                    .check(product);
        }
    }

    @Test
    void onlyThePipelinesStartARun() {
        noClasses()
                .that(DescribedPredicate.not(in("layers.run")))
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "it makes a calculation",
                        call -> Stream.of(MapTiles.class, Comparison.class, SiteCalculator.class)
                                .anyMatch(call.getTargetOwner()::isEquivalentTo)))
                .check(product);
    }

    @Test
    void reportsSimulateNothing() {
        noClasses()
                .that(in("layers.report"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        SimulationModel.class,
                        SimulationModels.class,
                        Assessment.class,
                        SiteCalculator.class,
                        Comparison.class)
                .check(product);
    }

    @Test
    void nothingReadsTheTextOfAnError() {
        noClasses().should().callMethod(BadInputException.class, "getMessage").check(product);
    }

    @Test
    void coreAndLayersNameNoFlagOrCommand() throws IOException {
        Pattern commandLine = Pattern.compile("\"(?:[^\"\\n]*[ (])?--(?:[a-z]|\"\\s*\\+)|`tiltmap |JAVA_OPTS");
        assertThat(sources("core", "layers"))
                .isNotEmpty()
                .filteredOn(file -> commandLine
                        .matcher(Assertions.contentOf(file.toFile(), StandardCharsets.UTF_8))
                        .find())
                .isEmpty();
    }

    @Test
    void everyPackageSaysWhatItIsForAndNoTwoClassesShareAName() throws IOException {
        List<Path> sources = sources(
                "core",
                "layers",
                "plugin/cli",
                "plugin/desktop",
                "plugin/library",
                "plugin/process",
                "plugin/spark",
                "fitting",
                "bench");
        assertThat(sources.stream()
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct()
                        .filter(Files::notExists))
                .isEmpty();
        assertThat(sources.stream().map(Path::getFileName).filter(name -> !name.endsWith("package-info.java")))
                .doesNotHaveDuplicates();
    }

    /** Its module is built after this one, and packs the command line, so only its sources can be asked. */
    @Test
    void theSparkEngineImportsNoOtherPlugin() throws IOException {
        try (Stream<Path> files = Files.list(Outside.project("plugin/spark/src/main/java/org/tiltmap/spark"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file)
                            .content()
                            .doesNotContainPattern("org\\.tiltmap\\.(cli|process|desktop|api)\\b"));
        }
    }

    @Test
    void onlyTheWindowKnowsJavaFxAndNoneOfTheseKnowsSpark() {
        noClasses()
                .that(DescribedPredicate.not(in("desktop")).or(in("desktop.model")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(product);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.spark..")
                .check(product);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.tiltmap.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void coreKnowsNoGisAndNoFiles() {
        noClasses()
                .that(in("core"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.geotools..", "org.locationtech..", "java.nio.file..", "java.awt..", "java.net..")
                .check(product);
    }

    @Test
    void onlyTheCommandLineKnowsTheConsole() {
        noClasses()
                .that(DescribedPredicate.not(in("cli")))
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(product);
    }

    /** GeoTools 34 replaced JAI, and the wrapper's other contents are not in a host. */
    @Test
    void onlyGeoToolsItselfIsUsedFromItsWrapper() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.media.jai..", "com.sun.media..", "it.geosolutions..", "com.google.common..")
                .check(product);
    }
}
