package org.hepgrid.report.internal.map;

import org.hepgrid.engine.Table;

/** What the colour of a cell stands for. */
enum Shade {
  WEIGHT,
  DENSITY,
  INFLUENCE;

  /** A row's value; a weight and an influence are percentages. */
  double valueOf(Table cells, int row) {
    return switch (this) {
      case WEIGHT -> 100 * cells.number(row, "weight");
      case DENSITY -> cells.number(row, "station_mean");
      case INFLUENCE -> cells.number(row, "change_percent");
    };
  }
}
