package org.hepgrid.engine.internal.weighting;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.tessellation.Handover;
import org.locationtech.jts.geom.Geometry;

/** The weights of one survey's stations. A scheme overrides what differs for it. */
public class Weights {
  /** A station that is in no group. */
  public static final int NO_GROUP = -1;

  private static final double ROUNDING = 1e-7;

  private final Layout layout;
  private final double[] areasM2;
  private final double totalM2;

  Weights(Layout layout, IntToDoubleFunction areaM2OfStation) {
    this.layout = layout;
    areasM2 = new double[layout.size()];
    Arrays.setAll(areasM2, areaM2OfStation);
    totalM2 = Arrays.stream(areasM2).sum();
  }

  /** The area that a station stands for. */
  public final double areaM2(int station) {
    return areasM2[station];
  }

  /** The area that the stations stand for together. */
  public final double totalM2() {
    return totalM2;
  }

  /** The share of the frame that no station stands for. */
  public final double uncoveredShare() {
    double share = 1 - totalM2 / layout.frame().region().area();
    return share < ROUNDING ? 0 : share;
  }

  /** Kish's effective sample size, (Σw)² ÷ Σw²: as many equal weights would average as well. */
  public final double effectiveStations() {
    return totalM2 * totalM2 / Arrays.stream(areasM2).map(area -> area * area).sum();
  }

  /** What the others gain, in m², when a station is left out and the scheme is applied anew. */
  public Handover leaveOut(int station) {
    return Handover.NONE;
  }

  /**
   * A number for stations that share a fixed area equally, so that the rest take a leaver's part.
   */
  public int group(int station) {
    return NO_GROUP;
  }

  /** The convex shape, on the frame's plane, whose water is drawn as the station's cell. */
  public Geometry outline(int station) {
    return layout.cells().outline(station);
  }

  /** The water of that shape, in longitude and latitude. */
  public Geometry cellInDegrees(int station) {
    return layout.frame().inDegrees(layout.cells().polygons(station));
  }
}
