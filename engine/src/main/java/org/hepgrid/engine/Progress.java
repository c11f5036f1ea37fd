package org.hepgrid.engine;

/**
 * Hears how far an analysis has come. To stop the analysis, throw from {@link #report}: the
 * exception reaches the caller of {@link Analysis#run} as it is.
 */
@FunctionalInterface
public interface Progress {

  /** Hears nothing and never stops. */
  Progress NONE = (task, fraction) -> {};

  /**
   * Called often, by one thread at a time.
   *
   * @param task what is being done, in a few words
   * @param fraction the share of the whole analysis that is done, from 0 to 1
   */
  void report(String task, double fraction);
}
