package org.hepgrid.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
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

/** The rules of structure. Each package directly under the root is a layer of some module. */
final class Rules {
  private static final String ROOT = "org.hepgrid";
  private static final String PLUGIN = "geotools";

  /** The layers of the library, which are in the engine's module. Each uses only earlier ones. */
  private static final List<String> LIBRARY =
      List.of("notice", "spatial", "survey", "estimate", "eggs", "stock");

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

  static ArchRule libraryLayersUseOnlyEarlierOnes() {
    return rule(
        "use only the library's earlier layers, and no option or table",
        type ->
            type.getDirectDependenciesFromSelf().stream()
                .filter(use -> LIBRARY.contains(layer(type)))
                .filter(
                    use ->
                        layer(use.getTargetClass()).equals("engine")
                            || LIBRARY.indexOf(layer(use.getTargetClass()))
                                > LIBRARY.indexOf(layer(type)))
                .map(Dependency::getDescription));
  }

  static ArchRule tablesKnowNoSourceOrCommand() {
    return noClasses()
        .that()
        .resideInAPackage(ROOT + ".engine.internal.table..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            ROOT + ".engine.internal.source..", ROOT + ".engine.internal.command..");
  }

  static ArchRule sourcesKnowNoCommandOrOption() {
    return noClasses()
        .that()
        .resideInAPackage(ROOT + ".engine.internal.source..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(ROOT + "\\.engine\\.(Option|internal\\.command\\..*)");
  }

  static ArchRule noCircleOfFilesLeavesAPackage(JavaClasses all) {
    return rule("be in no circle of files across packages", new FileCircles(all)::through);
  }

  static ArchRule namesAreUniqueInAModule(JavaClasses all) {
    return rule(
        "have a name of their own in their module",
        type ->
            all.stream()
                .filter(
                    other ->
                        type.isTopLevelClass() && other.isTopLevelClass() && !other.equals(type))
                .filter(
                    other ->
                        other.getSimpleName().equals(type.getSimpleName())
                            && module(other).equals(module(type))
                            && !other.getSimpleName().equals("package-info"))
                .map(other -> type.getName() + " shares its name with " + other.getName()));
  }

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

  private static String module(JavaClass type) {
    return LIBRARY.contains(layer(type)) ? "engine" : layer(type);
  }

  /** Empty for a class that is not ours. */
  private static String layer(JavaClass type) {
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
