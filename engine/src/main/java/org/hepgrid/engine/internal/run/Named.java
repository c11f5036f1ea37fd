package org.hepgrid.engine.internal.run;

import java.util.List;

/** One of several ways of doing a step, which the user picks by name. */
public interface Named {

  /** The word that picks it. */
  String name();

  /** The words for all the ways. */
  static List<String> names(List<? extends Named> ways) {
    return ways.stream().map(Named::name).toList();
  }

  /** The way with a name that has been checked already. */
  static <T extends Named> T pick(List<T> ways, String name) {
    return ways.get(names(ways).indexOf(name));
  }
}
