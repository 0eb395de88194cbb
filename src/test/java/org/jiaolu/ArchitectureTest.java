package org.jiaolu;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.calendar.plan.CalendarPlanner;
import org.jiaolu.line.demand.ServicePlanner;
import org.jiaolu.line.timetable.IntegratedMethod;
import org.jiaolu.line.timetable.LayeredMethod;
import org.jiaolu.solve.compact.CompactMethod;
import org.jiaolu.solve.optimise.Optimiser;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: files, tables, scenario, plan, assessment, report, and then workbook, diagram or page. */
class ArchitectureTest {
    /** A package uses only those above it. */
    private static final List<String> LAYERS = List.of(
            "text",
            "settings",
            "model",
            "network",
            "assess",
            "ortools",
            "chains",
            "edit",
            "solve",
            "calendar",
            "line",
            "advice",
            "format",
            "report",
            "read",
            "diagram",
            "write",
            "app",
            "api",
            "web",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.jiaolu");

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" +", -1))
                .map(name -> "org.jiaolu." + name + "..")
                .toArray(String[]::new);
    }

    private static String layerOf(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        assertThat(SOURCE.stream().map(ArchitectureTest::layerOf).distinct()).isSubsetOf(LAYERS);
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(String.join(" ", LAYERS.subList(i + 1, LAYERS.size()))))
                    .check(SOURCE);
        }
    }

    @Test
    void noClassNameOccursTwiceOutsideThePublicApi() {
        Map<String, Long> uses = SOURCE.stream()
                .filter(type -> type.isTopLevelClass() && !layerOf(type).equals("api"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info"))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));

        assertThat(uses.keySet().stream().filter(name -> uses.get(name) > 1)).isEmpty();
    }

    @ParameterizedTest(name = "{0} shares no code with {1}")
    @CsvSource(delimiter = '|', textBlock = """
            calendar.replay | calendar.plan
            calendar.replay | calendar.work
            calendar.replay | network
            assess          | network
            solve           | edit
            calendar.plan   | calendar.replay
            line.judge      | line.timetable
            """)
    void packagesThatStandApartShareNoCode(String one, String other) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(one))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(other))
                .check(SOURCE);
    }

    @Test
    void noReaderWriterOrFrontRunsAPlanner() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("read write api web cli"))
                .should()
                .dependOnClassesThat(belongToAnyOf(
                        Optimiser.class,
                        CompactMethod.class,
                        CalendarPlanner.class,
                        ServicePlanner.class,
                        LayeredMethod.class,
                        IntegratedMethod.class))
                .check(SOURCE);
    }

    @Test
    void onlyAFrontKnowsTheCommandLineOrTheServer() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("web cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "io.javalin..", "me.tongfei.progressbar..")
                .check(SOURCE);
    }

    @Test
    void noTwoPackagesDependOnEachOther() {
        slices().matching("org.jiaolu.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theAlgorithmsKnowNoFileFormat() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(String.join(" ", LAYERS.subList(0, LAYERS.indexOf("format")))))
                .and()
                .resideOutsideOfPackages(packages("ortools"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.nio.file..", "org.apache.poi..", "com.fasterxml..", "org.apache.commons.csv..")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        Stream<String> unmarked = SOURCE.stream()
                .map(JavaClass::getPackage)
                .filter(found -> !found.isAnnotatedWith(NullMarked.class))
                .map(found -> found.getName())
                .distinct();

        assertThat(unmarked).isEmpty();
    }
}
