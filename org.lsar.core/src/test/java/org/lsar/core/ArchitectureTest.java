package org.lsar.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.model.Model;

/** Data flows one way, and the exported API shows nothing that is private. */
public class ArchitectureTest {
  private static final Set<String> METHODS =
      Set.of(
          "ar",
          "pacf",
          "leverage",
          "lsar",
          "rollage",
          "arma",
          "amar",
          "amvar",
          "regression",
          "diagnostics",
          "simulate",
          "sarima",
          "auto",
          "backtest",
          "anomaly");

  /**
   * Methods share their machinery through the internal packages, but for these uses of a package.
   */
  private static final Set<String> USES_BETWEEN_METHODS =
      Set.of(
          "amvar -> amar",
          "anomaly -> auto.pipeline",
          "auto -> backtest",
          "auto -> sarima.likelihood",
          "leverage -> lsar",
          "pacf -> lsar",
          "sarima -> arma");

  /**
   * A package may use its own stage and earlier ones. The root package has the empty name. A
   * package below a method's has that method's stage, unless it is listed itself.
   */
  private static final List<Set<String>> STAGES =
      List.of(
          Set.of("", "internal.runtime", "internal.json", "internal.linalg"),
          Set.of("series", "internal.prepare", "time", "internal.hierarchy"),
          Set.of("internal.lag", "internal.filter", "internal.pattern"),
          Set.of("model", "internal.estimate"),
          Set.of("sarima.likelihood"),
          METHODS,
          Set.of("table", "chart", "job.report"),
          Set.of("store", "file", "job.rows"),
          Set.of("job", "keyed"));

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(location -> isMainClass(location.asURI().toString()))
          .importPackages("org.lsar.core");

  private static boolean isMainClass(String location) {
    String source = location.replaceFirst(".*/(org/lsar/[^$.]*).*", "src/main/java/$1.java");
    return Files.exists(Path.of(source));
  }

  private static String part(JavaClass type) {
    return type.getPackageName().replaceFirst("org\\.lsar\\.core\\.?", "");
  }

  /** The method whose package holds a class, directly or in a package below; else the package. */
  private static String owner(JavaClass type) {
    String top = part(type).replaceFirst("\\..*", "");
    return METHODS.contains(top) ? top : part(type);
  }

  private static int stage(JavaClass type) {
    return IntStream.range(0, STAGES.size())
        .filter(
            stage ->
                STAGES.get(stage).contains(part(type)) || STAGES.get(stage).contains(owner(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getPackageName() + " belongs to no stage"));
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("org.lsar.core");
  }

  @Test
  public void noStageUsesALaterOne() {
    assertTrue(CORE.contain(Model.class));
    List<String> faults =
        CORE.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> isOurs(use.getTargetClass()))
            .filter(use -> stage(use.getTargetClass()) > stage(use.getOriginClass()))
            .map(use -> use.getDescription())
            .toList();
    assertEquals(List.of(), faults);
  }

  @Test
  public void packagesFormNoCycle() {
    slices().matching("org.lsar.core.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  public void methodsUseEachOtherOnlyAsListed() {
    Set<String> uses =
        CORE.stream()
            .filter(type -> METHODS.contains(owner(type)))
            .flatMap(
                type ->
                    type.getDirectDependenciesFromSelf().stream()
                        .map(use -> use.getTargetClass())
                        .filter(
                            target ->
                                METHODS.contains(owner(target))
                                    && !owner(target).equals(owner(type)))
                        .map(target -> owner(type) + " -> " + part(target)))
            .collect(Collectors.toSet());
    assertEquals(USES_BETWEEN_METHODS, uses);
  }

  @Test
  public void theCoreKnowsNoHost() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.lsar.core..",
            "java..",
            "",
            "org.ejml..",
            "org.apache.commons.math3..",
            "com.google..",
            "org.jspecify..")
        .check(CORE);
  }

  @Test
  public void exportedSignaturesUseOnlyExportedTypes() throws IOException {
    String line =
        Files.readAllLines(Path.of("bnd.bnd")).stream()
            .filter(text -> text.contains("(series|"))
            .findFirst()
            .orElseThrow();
    Set<String> exported = Set.of(("|" + line.replaceAll(".*\\(|\\).*", "")).split("\\|"));
    List<String> faults =
        CORE.stream()
            .filter(type -> exported.contains(part(type)) && isVisible(type))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                unit ->
                    unit.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> !isJdk(type) && !exported.contains(part(type))))
            .map(JavaCodeUnit::getFullName)
            .toList();
    assertEquals(List.of(), faults);
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static boolean isJdk(JavaClass type) {
    return type.isPrimitive() || type.getPackageName().startsWith("java.");
  }
}
