package org.coralcensus.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/bench/"))
          .importPackages("org.coralcensus");

  /** Each module, and all that it may use. */
  private static final Map<String, String> LAYERS =
      Map.ofEntries(
          entry("imaging", ""),
          entry("demography", ""),
          entry("figures", ""),
          entry("tracking", "imaging"),
          entry("fixtures", "imaging"),
          entry("tables", "imaging demography"),
          entry("models", "imaging demography fixtures tables figures"),
          entry("study", "imaging demography fixtures tables figures models tracking"),
          entry("imports", "imaging demography tables tracking study"),
          entry("editing", "imaging tables tracking study"),
          entry("fiji", "imaging demography tables figures models tracking study imports editing"),
          entry(
              "cli",
              "imaging demography fixtures tables models tracking study imports editing fiji"));

  @Test
  void dependenciesPointOneWay() {
    var architecture = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : LAYERS.keySet()) {
      architecture = architecture.layer(module).definedBy("org.coralcensus." + module + "..");
    }
    for (var layer : LAYERS.entrySet()) {
      var rule = architecture.whereLayer(layer.getKey());
      architecture =
          layer.getValue().isEmpty()
              ? rule.mayNotAccessAnyLayer()
              : rule.mayOnlyAccessLayers(layer.getValue().split(" "));
    }
    architecture.ensureAllClassesAreContainedInArchitecture().check(PROJECT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.coralcensus.(**)").should().beFreeOfCycles().check(PROJECT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(PROJECT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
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
        .resideInAnyPackage("..models..", "..tables..", "..figures..")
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
