package org.hepgrid.engine.internal.source.position;

import org.hepgrid.crs.LineStation;
import org.hepgrid.shapefiles.StationPattern;

/**
 * Older records round line and station to whole numbers. Line 93 taken as it stands is 6.6 km off.
 */
final class OldLabels {
  private OldLabels() {}

  /** What a rounded label stands for; any other label as it is. */
  static LineStation restore(LineStation label) {
    if (label.line() % 1 != 0 || label.station() % 1 != 0) {
      return label;
    }
    for (LineStation core : StationPattern.CORE.stations()) {
      if (Math.rint(core.line()) == label.line() && Math.rint(core.station()) == label.station()) {
        return core;
      }
    }
    // Ordinal lines lie a third and two thirds of the way between the tens.
    double units = label.line() % 10;
    int tenths = units == 3 ? 3 : (units == 7 ? -3 : 0);
    return new LineStation((10 * label.line() + tenths) / 10, label.station());
  }
}
