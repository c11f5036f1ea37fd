package org.hepgrid.engine.internal.run;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work on every core, with the outcome of working in order. */
public final class Parallel {
  private Parallel() {}

  /** The results in order. If some items fail, the first one's exception is thrown as it is. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return items.parallelStream().map(item -> attempt(item, work)).toList().stream()
        .map(Supplier::get)
        .toList();
  }

  private static <T, R> Supplier<R> attempt(T item, Function<T, R> work) {
    try {
      R result = work.apply(item);
      return () -> result;
    } catch (RuntimeException e) {
      return () -> {
        throw e;
      };
    }
  }
}
