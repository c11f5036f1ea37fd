package org.hepgrid.estimate;

/**
 * A way to estimate a standard error. It comes from {@link Variances}; do not implement this
 * interface.
 */
public interface Variance {
  /** A short name in lower case, such as "jackknife". */
  String name();
}
