package dev.mizan.pricing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.mizan.testkit.ArchitectureRules;
import java.time.Clock;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

  @Test
  void keepsTheSharedRules() {
    new ArchitectureRules("dev.mizan.pricing").checkAll();
  }

  @Test
  void thePipelineKnowsNoFrameworkNoIoAndNoClock() {
    JavaClasses pipeline =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.mizan.pricing.pipeline");

    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.mizan.pricing.pipeline",
            "dev.mizan.common.(facts|money|promotion|text)",
            "java.(lang|math|time)",
            "java.util",
            "java.util.(function|stream)",
            "com.fasterxml.jackson.annotation",
            "org.jspecify.annotations",
            "")
        .check(pipeline);
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Clock.class, System.class, Thread.class, Random.class)
        .check(pipeline);
  }
}
