package org.coralcensus.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.coralcensus");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("imaging")
        .definedBy("org.coralcensus.imaging..")
        .layer("tracking")
        .definedBy("org.coralcensus.tracking..")
        .layer("demography")
        .definedBy("org.coralcensus.demography..")
        .layer("fixtures")
        .definedBy("org.coralcensus.fixtures..")
        .layer("study")
        .definedBy("org.coralcensus.study..")
        .layer("fiji")
        .definedBy("org.coralcensus.fiji..")
        .layer("cli")
        .definedBy("org.coralcensus.cli..")
        .whereLayer("imaging")
        .mayNotAccessAnyLayer()
        .whereLayer("demography")
        .mayNotAccessAnyLayer()
        .whereLayer("tracking")
        .mayOnlyAccessLayers("imaging")
        .whereLayer("fixtures")
        .mayOnlyAccessLayers("imaging")
        .whereLayer("fiji")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PROJECT);
  }

  @Test
  void algorithmsDoNoFileOrScreenWork() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..tracking..",
            "..demography..",
            "..imaging.geometry..",
            "..imaging.scale..",
            "..imaging.measure..",
            "..imaging.markup..")
        .and()
        .resideOutsideOfPackage("..api..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "javax.swing..", "ij..")
        .check(PROJECT);
  }

  @Test
  void modelsNeverTouchOpenCv() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..study.model..", "..study.table..", "..study.layout..", "..study.figure..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.opencv..", "..imaging.vision..", "..imaging.photo..")
        .check(PROJECT);
  }

  @Test
  void publicInterfacesExposeNothingInternal() {
    List<JavaCodeUnit> exposed =
        PROJECT.stream()
            .filter(
                type ->
                    type.getPackageName().endsWith(".api")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(exposed)
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(member.getAllInvolvedRawTypes())
                    .allMatch(
                        type ->
                            type.isPrimitive()
                                || resideInAnyPackage("java..", "org.coralcensus.*.api")
                                    .test(type)));
  }
}
