package org.jiaolu;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: files, tables, scenario, plan, assessment, and then workbook, diagram or page. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.jiaolu");

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" +", -1))
                .map(name -> "org.jiaolu." + name + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest(name = "{0} is used only by {1}")
    @CsvSource(delimiter = '|', textBlock = """
            settings | model line read write io report app api web cli
            model    | network assess chains edit solve calendar line advice diagram read write io app api web cli
            network  | chains edit solve calendar.plan advice
            assess   | chains edit solve calendar line advice diagram read write io app api web cli
            ortools  | chains solve line
            chains   | edit solve.compact advice read write io app api web cli
            edit     | read write io app api web cli
            solve    | line advice read write io app api web cli
            calendar | diagram read write io app web cli
            line     | diagram read write io cli
            advice   | read write io app api web cli
            diagram  | read write io app api web cli
            read write io       | app api web cli
            read     | write io app api web cli
            write    | read io app api web cli
            app      | api web cli
            api      | cli
            web      | cli
            cli      | cli
            """)
    void aPackageIsUsedOnlyFromAbove(String used, String users) {
        classes()
                .that()
                .resideInAnyPackage(packages(used))
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(packages(used + " " + users))
                .check(SOURCE);
    }

    @ParameterizedTest(name = "{0} shares no code with {1}")
    @CsvSource(delimiter = '|', textBlock = """
            calendar.replay | calendar.plan
            calendar.plan   | calendar.replay
            line.judge      | line.timetable
            """)
    void aJudgeStandsApartFromItsPlanner(String one, String other) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(one))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(other))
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
                .resideInAnyPackage(
                        packages("text settings model network assess chains edit solve calendar line advice"))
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
