package org.hepgrid.engine.internal.source.position;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.jspecify.annotations.Nullable;

/** Reads line and station from two columns, or from one that holds both. */
public final class GridColumns {
  private static final Pattern SPACED =
      Pattern.compile("(\\d+(?:\\.\\d+)?)[ _/,]+(\\d+(?:\\.\\d+)?)");
  private static final Pattern PACKED = Pattern.compile("(\\d{3,4})(\\d{4})");
  // CalCOFI's own tables reach from line -11 to past 300, and station 1,000.
  private static final double LARGEST_LINE = 600;
  private static final double LARGEST_STATION = 2000;

  private final Field line;
  private final @Nullable Field station;

  private GridColumns(Field line, @Nullable Field station) {
    this.line = line;
    this.station = station;
  }

  static Optional<GridColumns> find(Table table) {
    Optional<Field> line = Field.find(table, Role.LINE);
    Optional<Field> station = Field.find(table, Role.STATION);
    if (line.isPresent() && station.isPresent()) {
      return Optional.of(new GridColumns(line.get(), station.get()));
    }
    return Field.find(table, Role.STATION_ID).map(both -> new GridColumns(both, null));
  }

  /** Reads "090.0 060.0", or "09000600" in tenths. */
  public static Optional<LineStation> parse(String text) {
    Matcher spaced = SPACED.matcher(text.strip());
    if (spaced.matches()) {
      return Optional.of(
          new LineStation(
              Double.parseDouble(spaced.group(1)), Double.parseDouble(spaced.group(2))));
    }
    Matcher packed = PACKED.matcher(text.strip());
    if (packed.matches()) {
      return Optional.of(
          new LineStation(
              Integer.parseInt(packed.group(1)) / 10.0, Integer.parseInt(packed.group(2)) / 10.0));
    }
    return Optional.empty();
  }

  /** The row's line and station, or null if both are blank. */
  @Nullable LineStation read(int row) {
    if (line.isMissing(row) && (station == null || station.isMissing(row))) {
      return null;
    }
    if (station == null) {
      return parse(line.text(row))
          .orElseThrow(
              () ->
                  line.error(
                      row,
                      "station_id_unreadable",
                      "'{text}' is not like '090.0 060.0'",
                      line.text(row)));
    }
    return new LineStation(within(line, row, LARGEST_LINE), within(station, row, LARGEST_STATION));
  }

  Field firstField() {
    return line;
  }

  private static double within(Field field, int row, double largest) {
    double number = field.number(row);
    if (Math.abs(number) > largest) {
      throw field.error(
          row, "far_off_grid", "{number} is far off the CalCOFI grid", field.text(row));
    }
    // Formats that store single precision turn 93.3 into 93.30000305, which no pattern holds.
    double tenths = Math.rint(number * 10) / 10;
    return (number == (float) tenths ? tenths : number) + 0.0;
  }
}
