package org.hepgrid.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds source files that use one another in a circle which leaves a package. */
final class FileCircles {
  private final Map<JavaClass, Set<JavaClass>> uses = new HashMap<>();

  FileCircles(Iterable<JavaClass> classes) {
    for (JavaClass type : classes) {
      type.getDirectDependenciesFromSelf().stream()
          .map(use -> fileOf(use.getTargetClass().getBaseComponentType()))
          .filter(target -> target.getName().startsWith("org.hepgrid."))
          .forEach(uses.computeIfAbsent(fileOf(type), any -> new HashSet<>())::add);
    }
  }

  /** Each use by a file of one in another package that leads back to it. */
  Stream<String> through(JavaClass file) {
    return uses.getOrDefault(file, Set.of()).stream()
        .filter(
            target ->
                !target.getPackageName().equals(file.getPackageName())
                    && reaches(target, file, new HashSet<>()))
        .map(target -> file.getName() + " uses " + target.getName() + ", which leads back to it");
  }

  private boolean reaches(JavaClass from, JavaClass goal, Set<JavaClass> seen) {
    return from.equals(goal)
        || (seen.add(from)
            && uses.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> reaches(next, goal, seen)));
  }

  private static JavaClass fileOf(JavaClass type) {
    return type.getEnclosingClass().map(FileCircles::fileOf).orElse(type);
  }
}
