package org.hepgrid.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The rules of structure, with each package directly under the root as one module. */
final class Rules {
  private static final String ROOT = "org.hepgrid";
  private static final String PLUGIN = "geotools";

  /** What each module may use. One that is not listed may use no other. */
  private static final Map<String, Set<String>> USES =
      Map.ofEntries(
          Map.entry("shapefiles", Set.of("crs")),
          Map.entry("engine", Set.of("crs", "shapefiles")),
          Map.entry("report", Set.of("crs", "shapefiles", "engine")),
          Map.entry("formats", Set.of("crs", "shapefiles", "engine")),
          Map.entry(PLUGIN, Set.of("crs", "shapefiles", "engine", "report")),
          Map.entry("cli", Set.of("crs", "shapefiles", "engine", "report", "formats")));

  private Rules() {}

  static ArchRule modulesDependOneWay() {
    return acrossModules(
        "use only the modules below their own",
        use ->
            !USES.getOrDefault(module(use.getOriginClass()), Set.of())
                .contains(module(use.getTargetClass())));
  }

  static ArchRule internalPackagesStayInTheirModule() {
    return acrossModules(
        "leave other modules' internal packages alone", use -> isInternal(use.getTargetClass()));
  }

  static ArchRule onlyThePluginUsesGeoTools() {
    return noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "." + PLUGIN + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.geotools..");
  }

  static ArchRule engineStepsHaveNoCycles() {
    return slices().matching(ROOT + ".engine.internal.(**)").should().beFreeOfCycles();
  }

  static ArchRule packagesAreNullMarked() {
    return rule(
        "be in a @NullMarked package",
        type ->
            type.getPackage().isAnnotatedWith(NullMarked.class)
                ? Stream.empty()
                : Stream.of(type.getPackageName() + " is not @NullMarked"));
  }

  static ArchRule publicSignaturesHideInternalTypes() {
    return rule(
        "keep internal types out of public signatures",
        type ->
            isApi(type)
                ? signatureTypes(type).stream()
                    .flatMap(part -> part.getAllInvolvedRawTypes().stream())
                    .filter(Rules::isInternal)
                    .map(exposed -> type.getName() + " exposes " + exposed.getName())
                : Stream.empty());
  }

  private static List<JavaType> signatureTypes(JavaClass type) {
    List<JavaType> parts = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(parts::add);
    parts.addAll(type.getTypeParameters());
    type.getFields().stream().filter(Rules::isVisible).forEach(field -> parts.add(field.getType()));
    type.getCodeUnits().stream()
        .filter(Rules::isVisible)
        .forEach(
            code -> {
              parts.add(code.getReturnType());
              parts.addAll(code.getParameterTypes());
              parts.addAll(code.getTypeParameters());
              parts.addAll(code.getExceptionTypes());
            });
    return parts;
  }

  private static boolean isApi(JavaClass type) {
    return !isInternal(type)
        && isVisible(type)
        && type.getEnclosingClass().map(Rules::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return !module(type).isEmpty() && (type.getPackageName() + ".").contains(".internal.");
  }

  /** Empty for a library's class. */
  private static String module(JavaClass type) {
    String name = type.getPackageName();
    return name.startsWith(ROOT + ".") ? name.substring(ROOT.length() + 1).split("\\.", 2)[0] : "";
  }

  private static ArchRule acrossModules(String description, Predicate<Dependency> forbidden) {
    return rule(
        description,
        type ->
            type.getDirectDependenciesFromSelf().stream()
                .filter(use -> !module(use.getTargetClass()).isEmpty())
                .filter(use -> !module(use.getTargetClass()).equals(module(type)))
                .filter(forbidden)
                .map(Dependency::getDescription));
  }

  private static ArchRule rule(String description, Function<JavaClass, Stream<String>> breaches) {
    return classes()
        .should(
            new ArchCondition<JavaClass>(description) {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                breaches
                    .apply(type)
                    .forEach(breach -> events.add(SimpleConditionEvent.violated(type, breach)));
              }
            });
  }
}
