package org.hepgrid.report.internal.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hepgrid.report.internal.map.Panel.Site;

/**
 * The colour scale that all panels share. The ramps run through ColorBrewer's YlGnBu, YlOrRd and
 * RdBu (Cynthia Brewer), which the colour-blind can read; the first two darken steadily.
 *
 * @param breaks the limits of the classes, each of which holds its lower one; none if no cell needs
 *     a class
 * @param setsZeroApart whether zero has a colour outside the classes
 */
record Shading(
    List<Double> breaks, List<Integer> ramp, boolean isLogarithmic, boolean setsZeroApart) {
  static final int ZERO = 0xe9f0f5;
  static final int UNKNOWN = 0xb4b4b4;

  private static final List<Integer> BLUES =
      List.of(0xffffd9, 0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0);
  private static final List<Integer> REDS =
      List.of(
          0xffffcc, 0xffeda0, 0xfed976, 0xfeb24c, 0xfd8d3c, 0xfc4e2a, 0xe31a1c, 0xbd0026, 0x800026);
  private static final List<Integer> DIVERGING =
      List.of(
          0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b);

  /** Densities that span more than this factor get a log scale. */
  private static final double WIDE_DENSITIES = 20;

  /** Weights do if the largest is this many times the median. */
  private static final double SKEWED_WEIGHTS = 4;

  static Shading of(MapContent content) {
    List<Double> values = new ArrayList<>();
    for (Panel panel : content.panels) {
      for (Site site : panel.sampled()) {
        if (Double.isFinite(site.value())) {
          values.add(site.value() + 0.0); // Makes -0.0 into 0.0.
        }
      }
    }
    Collections.sort(values);
    boolean zeroApart = content.shade != Shade.INFLUENCE && !values.isEmpty() && values.get(0) == 0;
    if (zeroApart) {
      values = values.subList(values.lastIndexOf(0.0) + 1, values.size());
    }
    List<Integer> ramp = content.shade == Shade.WEIGHT ? BLUES : REDS;
    if (values.isEmpty()) {
      return new Shading(List.of(), ramp, false, zeroApart);
    }
    double least = values.get(0);
    double most = values.get(values.size() - 1);
    double size = Math.max(-least, most);
    if (content.shade == Shade.INFLUENCE) {
      return new Shading(Breaks.signed(size), DIVERGING, false, false);
    }
    if (least < 0 && most > 0) {
      return new Shading(Breaks.linear(-size, size), DIVERGING, false, false);
    }
    boolean wide =
        content.shade == Shade.WEIGHT
            ? most > SKEWED_WEIGHTS * values.get(values.size() / 2)
            : least > 0 && most > WIDE_DENSITIES * least;
    return new Shading(
        wide ? Breaks.logarithmic(least, most) : Breaks.linear(least, most), ramp, wide, zeroApart);
  }

  int classes() {
    return Math.max(0, breaks.size() - 1);
  }

  int colourOf(double value) {
    if (!Double.isFinite(value)) {
      return UNKNOWN;
    }
    if (value == 0 && setsZeroApart) {
      return ZERO;
    }
    int index = 0;
    while (index + 1 < classes()
        && value + Breaks.SLACK * Math.abs(value) >= breaks.get(index + 1)) {
      index++;
    }
    return colourOfClass(index);
  }

  int colourOfClass(int index) {
    double along = (ramp.size() - 1) * (classes() == 1 ? 0.5 : index / (classes() - 1.0));
    int below = Math.min((int) along, ramp.size() - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (ramp.get(below) >> shift) & 0xff;
      int to = (ramp.get(below + 1) >> shift) & 0xff;
      colour |= (int) Math.round(from + (along - below) * (to - from)) << shift;
    }
    return colour;
  }
}
