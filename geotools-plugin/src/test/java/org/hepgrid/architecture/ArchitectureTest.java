package org.hepgrid.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the product to {@link Rules}. It is here because this module's tests see every other. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/org/hepgrid/testing/"))
          .importPackages("org.hepgrid");

  @Test
  void modulesDependOneWay() {
    Rules.modulesDependOneWay().check(PRODUCT);
  }

  @Test
  void libraryLayersUseOnlyEarlierOnes() {
    Rules.libraryLayersUseOnlyEarlierOnes().check(PRODUCT);
  }

  @Test
  void tablesKnowNoSourceOrCommand() {
    Rules.tablesKnowNoSourceOrCommand().check(PRODUCT);
  }

  @Test
  void sourcesKnowNoCommandOrOption() {
    Rules.sourcesKnowNoCommandOrOption().check(PRODUCT);
  }

  @Test
  void noCircleOfFilesLeavesAPackage() {
    Rules.noCircleOfFilesLeavesAPackage(PRODUCT).check(PRODUCT);
  }

  @Test
  void namesAreUniqueInAModule() {
    Rules.namesAreUniqueInAModule(PRODUCT).check(PRODUCT);
  }

  @Test
  void onlyThePluginUsesGeoTools() {
    Rules.onlyThePluginUsesGeoTools().check(PRODUCT);
  }

  @Test
  void internalPackagesStayInTheirModule() {
    Rules.internalPackagesStayInTheirModule().check(PRODUCT);
  }

  @Test
  void publicSignaturesHideInternalTypes() {
    Rules.publicSignaturesHideInternalTypes().check(PRODUCT);
  }

  @Test
  void engineStepsHaveNoCycles() {
    Rules.engineStepsHaveNoCycles().check(PRODUCT);
  }

  @Test
  void packagesAreNullMarked() {
    Rules.packagesAreNullMarked().check(PRODUCT);
  }
}
