package org.hepgrid.engine.internal.source.stock;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.internal.Journal;

/** The areas that a table's estimates are the means of. */
public final class SeriesAreas {
  private static final String COLUMN = "area_km2";
  // A little more than all the world's oceans.
  private static final double LARGEST_KM2 = 4e8;
  private static final double NOTABLE_RATIO = 1.01;

  private SeriesAreas() {}

  /** Whether the table gives them. */
  public static boolean areIn(Table table) {
    return Field.find(table, COLUMN).isPresent();
  }

  /** Warns if the means of some rows are over different areas, and so make no one index. */
  public static void warnIfUneven(Table table, List<Integer> rows, Journal journal) {
    Field.find(table, COLUMN)
        .ifPresent(
            field -> {
              DoubleSummaryStatistics areas =
                  rows.stream()
                      .mapToDouble(field::numberOrNaN)
                      .filter(Double::isFinite)
                      .summaryStatistics();
              if (areas.getCount() > 0 && areas.getMax() > NOTABLE_RATIO * areas.getMin()) {
                journal.notice(
                    "series_areas_differ",
                    "Warning: the estimates of {source} are means over {least_km2:,.0f} to {most_km2:,.0f} km2, so a change between surveys is partly a change of area.",
                    table.name(),
                    areas.getMin(),
                    areas.getMax());
              }
            });
  }

  /** The area of a row, which must have one. */
  public static double km2(Table table, int row) {
    Field field = Field.require(table, COLUMN);
    double areaKm2 = field.numberOrNaN(row);
    if (!(areaKm2 > 0 && areaKm2 <= LARGEST_KM2)) {
      throw field.error(
          row,
          "series_area_needed",
          "an area above 0 and up to {most_km2:,.0f} km2 is needed. {@area} gives one for every row.",
          LARGEST_KM2);
    }
    return areaKm2;
  }
}
