package org.hepgrid.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule catches a planted fault, in two classes A and B compiled for the purpose. */
class RulesTest {
  @TempDir private Path folder;

  @Test
  void catchesAModuleThatUsesOneAboveIt() throws IOException {
    assertCaught(Rules.modulesDependOneWay(), "crs", "B b;", "engine", "");
  }

  @Test
  void catchesGeoToolsInTheCommand() throws IOException {
    assertCaught(
        Rules.onlyThePluginUsesGeoTools(), "cli", "org.geotools.referencing.CRS c;", "crs", "");
  }

  @Test
  void catchesTheUseOfAnotherModulesInternals() throws IOException {
    assertCaught(Rules.internalPackagesStayInTheirModule(), "cli", "B b;", "engine.internal.x", "");
  }

  @Test
  void catchesAnInternalTypeArgumentInAPublicSignature() throws IOException {
    assertCaught(
        Rules.publicSignaturesHideInternalTypes(),
        "engine",
        "public void take(java.util.List<? extends B[]> values) {}",
        "engine.internal",
        "");
  }

  @Test
  void catchesACycle() throws IOException {
    assertCaught(
        Rules.engineStepsHaveNoCycles(), "engine.internal.x", "B b;", "engine.internal.y", "A a;");
  }

  @Test
  void catchesScienceThatUsesALaterLayerOrTheEngine() throws IOException {
    assertCaught(
        Rules.libraryLayersUseOnlyEarlierOnes(), "survey.internal", "B b;", "estimate", "");
    assertCaught(Rules.libraryLayersUseOnlyEarlierOnes(), "eggs", "B b;", "engine", "");
  }

  @Test
  void catchesATableOrASourceThatUsesACommand() throws IOException {
    assertCaught(
        Rules.tablesKnowNoSourceOrCommand(),
        "engine.internal.table",
        "B b;",
        "engine.internal.command",
        "");
    assertCaught(
        Rules.sourcesKnowNoCommandOrOption(),
        "engine.internal.source",
        "B b;",
        "engine.internal.command",
        "");
  }

  @Test
  void catchesACircleOfFiles() throws IOException {
    assertCaught(
        Rules::noCircleOfFilesLeavesAPackage,
        "engine",
        "class Inner { B[] b; }",
        "engine.internal",
        "A a;");
  }

  @Test
  void catchesTwoClassesOfOneName() throws IOException {
    assertCaught(
        Rules::namesAreUniqueInAModule, "survey", "} class Twin {", "engine", "} class Twin {");
  }

  @Test
  void catchesAnUnmarkedPackage() throws IOException {
    assertCaught(Rules.packagesAreNullMarked(), "engine.unmarked", "", "crs", "");
  }

  private void assertCaught(
      ArchRule rule, String packageOfA, String bodyOfA, String packageOfB, String bodyOfB)
      throws IOException {
    assertCaught(classes -> rule, packageOfA, bodyOfA, packageOfB, bodyOfB);
  }

  private void assertCaught(
      Function<JavaClasses, ArchRule> ruleFor,
      String packageOfA,
      String bodyOfA,
      String packageOfB,
      String bodyOfB)
      throws IOException {
    Path a = folder.resolve("A.java");
    Path b = folder.resolve("B.java");
    Files.writeString(a, source(packageOfA, packageOfB, "A", bodyOfA));
    Files.writeString(b, source(packageOfB, packageOfA, "B", bodyOfB));
    String[] arguments = {"-proc:none", "-d", folder.toString(), a.toString(), b.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();

    JavaClasses classes = new ClassFileImporter().importPath(folder);
    assertThat(ruleFor.apply(classes).evaluate(classes).getFailureReport().getDetails())
        .anyMatch(breach -> breach.contains("org.hepgrid." + packageOfA));
  }

  private static String source(String ownPackage, String otherPackage, String name, String body) {
    return String.format(
        "package org.hepgrid.%s; import org.hepgrid.%s.*; public class %s { %s }",
        ownPackage, otherPackage, name, body);
  }
}
