package org.hepgrid.spatial;

/** Where the area of a site goes when it is left out: who takes it, and how much each. */
public final class Handover {
  /** Nobody takes the area. */
  public static final Handover NONE = new Handover(new int[0], new double[0]);

  private final int[] takers;
  private final double[] areasM2;

  /** Copies the arrays, which run in step. */
  public Handover(int[] takers, double[] areasM2) {
    this.takers = takers.clone();
    this.areasM2 = areasM2.clone();
  }

  /** The number of sites that take a share. */
  public int size() {
    return takers.length;
  }

  /** The site that takes a share. */
  public int taker(int share) {
    return takers[share];
  }

  /** The area of a share. */
  public double areaM2(int share) {
    return areasM2[share];
  }
}
