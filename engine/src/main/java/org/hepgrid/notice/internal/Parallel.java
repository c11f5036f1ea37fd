package org.hepgrid.notice.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Work on every core, with the outcome of working in order. */
public final class Parallel {
  private static final int BLOCK = 1024;

  /** Work on the items from one index up to another. */
  @FunctionalInterface
  public interface Block {
    /** Does it. */
    void run(int from, int to);
  }

  private Parallel() {}

  /** Covers the indices below a count, with a heartbeat before each block. */
  public static void inBlocks(int count, Runnable heartbeat, Block work) {
    map(
        IntStream.range(0, (count + BLOCK - 1) / BLOCK).boxed().toList(),
        block -> {
          heartbeat.run();
          work.run(block * BLOCK, Math.min(count, (block + 1) * BLOCK));
          return block;
        });
  }

  /** The results in order. If some items fail, the first one's exception is thrown as it is. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return (items.size() > 1 ? items.parallelStream() : items.stream())
        .map(item -> attempt(item, work)).toList().stream().map(Supplier::get).toList();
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
