package org.jiaolu.calendar;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class IndependenceTest {

    @Test
    void theReplayAndThePlannerShareNoCode() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(location -> !location.contains("Test.class"))
                .importPackages("org.jiaolu.calendar");

        noClasses()
                .that()
                .resideInAPackage("..calendar.replay")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..calendar.plan")
                .check(classes);
        noClasses()
                .that()
                .resideInAPackage("..calendar.plan")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..calendar.replay")
                .check(classes);
    }
}
