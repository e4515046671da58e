package org.mcondg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcondg.front.Quality;
import org.mcondg.internal.drive.run.StopReason;
import org.mcondg.internal.verify.FrontVerdict;
import org.mcondg.internal.verify.PointVerdict;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "internal.base",
          "internal.data.csv",
          "internal.data.store",
          "internal.form.calls",
          "internal.data.journal",
          "internal.solve.lp",
          "region",
          "internal.form.formula",
          "internal.form.diff",
          "internal.form.model",
          "internal.data.regression",
          "problem",
          "internal.form",
          "internal.verify",
          "step",
          "internal.solve.sqp",
          "internal.drive.descent",
          "internal.drive.run",
          "solver",
          "metric",
          "catalog",
          "internal.drive.archive",
          "internal.drive.search",
          "internal.drive.surrogate",
          "internal.drive.simulation",
          "front",
          "experiment",
          "paper",
          "internal.view.text",
          "internal.view.plot",
          "internal.view.explorer",
          "report",
          "notebook");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.mcondg");

  private static String[] layers(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(name -> "org.mcondg." + name)
        .toArray(String[]::new);
  }

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(layers(0, LAYERS.size())).check(LIBRARY);
  }

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(layers(0, i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers(i, LAYERS.size()))
          .check(LIBRARY);
    }
  }

  @Test
  void theVerifierKnowsNoSolver() {
    noClasses()
        .that()
        .resideInAPackage("..internal.verify")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.solve..", "..internal.drive..")
        .check(LIBRARY);
  }

  /** Only the verifier can make a verdict, so it is enough that success is read from one. */
  @Test
  void successComesFromAVerdictOrFromThePapersTest() {
    assertThat(LIBRARY.get(FrontVerdict.class).getConstructors())
        .noneMatch(each -> each.getModifiers().contains(JavaModifier.PUBLIC));
    assertThat(LIBRARY.get(PointVerdict.class).getConstructors())
        .noneMatch(each -> each.getModifiers().contains(JavaModifier.PUBLIC));
    assertThat(origins(LIBRARY.get(StopReason.class).getField("CONVERGED").getAccessesToSelf()))
        .containsExactlyInAnyOrder("Halt.after", "Halt.byThePapersTest", "Halt.isSuccess");
    assertThat(origins(LIBRARY.get(Quality.class).getConstructorCallsToSelf()))
        .containsExactlyInAnyOrder("Quality.of", "Quality.<clinit>", "FrontFiles.quality");
  }

  private static List<String> origins(Set<? extends JavaAccess<?>> accesses) {
    return accesses.stream()
        .filter(access -> !access.getOriginOwner().isEnum())
        .map(access -> access.getOriginOwner().getSimpleName() + "." + access.getOrigin().getName())
        .distinct()
        .toList();
  }

  @Test
  void chartsAndTablesStayOutOfTheNumericalLayersButToFitData() {
    String[] numerical = layers(0, LAYERS.indexOf("internal.view.text"));
    noClasses()
        .that()
        .resideInAnyPackage(numerical)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.knowm..")
        .check(LIBRARY);
    noClasses()
        .that()
        .resideInAnyPackage(numerical)
        .and()
        .resideOutsideOfPackages("org.mcondg.problem", "org.mcondg.internal.data.csv")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("tech.tablesaw..")
        .check(LIBRARY);
  }

  @Test
  void noTwoClassesShareASimpleName() {
    assertThat(
            LIBRARY.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void nothingPrints() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
  }
}
