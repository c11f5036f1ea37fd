package org.hepgrid.engine.internal.source.position;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.DegreeHeading;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/** A table's longitudes and latitudes. */
record DegreePair(DegreeColumn longitude, DegreeColumn latitude, int rows) {
  /** The two, if the table has both. */
  static Optional<DegreePair> find(Table table, Journal journal) {
    DegreeParts east = DegreeParts.find(table, Role.LONGITUDE).orElse(null);
    DegreeParts north = DegreeParts.find(table, Role.LATITUDE).orElse(null);
    if (east == null || north == null) {
      return Optional.empty();
    }
    if (east.minutes() == null || north.minutes() == null) {
      east = east.withoutBareMinutes();
      north = north.withoutBareMinutes();
    }
    // Letters after both angles are hemispheres under any names. After one, they may be anything.
    Optional<Field> eastLetters = east.lettersAfter(table);
    Optional<Field> northLetters = north.lettersAfter(table);
    if (eastLetters.isPresent() && northLetters.isPresent()) {
      east = east.withSide(eastLetters.get());
      north = north.withSide(northLetters.get());
    }
    // In lon_s and lat_s, the s is the start of a tow.
    boolean isStart = DegreeHeading.of(east.degrees().name()).has("s");
    return Optional.of(
        new DegreePair(
            new DegreeColumn(table, east, true, journal),
            new DegreeColumn(table, north, !isStart, journal),
            table.size()));
  }

  /** Why a row's numbers are no degrees, where the table shows a likelier cause than metres. */
  Optional<Notice> fault(int row) {
    for (DegreeColumn column : List.of(latitude, longitude)) {
      double size = Math.abs(column.field().plainNumber(row));
      String text = column.field().text(row);
      if (size > (column.equals(latitude) ? 90 : 360)
          && text.matches("[-−]?(9{2,}(\\.(9+0*|0*))?|8{3,}|32767|32768)")) {
        return Optional.of(
            Notice.of(
                "position_is_missing_code",
                "{code} is a code for no position, and a tow without one has no area. Give the row its position, or put # before it to leave it out",
                text));
      }
    }
    for (String form : List.of("ddmm", "ddmmss")) {
      boolean hasSeconds = form.endsWith("ss");
      if (Math.abs(latitude.read(row)) > (Math.abs(longitude.read(row)) > 90 ? 100 : 360)
          && IntStream.range(0, rows)
              .allMatch(
                  one ->
                      isRunTogether(longitude.field(), one, hasSeconds, 180)
                          && isRunTogether(latitude.field(), one, hasSeconds, 90))) {
        return Optional.of(
            Notice.of(
                "degrees_run_together",
                "the numbers look like degrees and minutes run together. If so, name the columns 'longitude ({form})' and 'latitude ({form})'; if they are metres, give them as x,y with {@crs}",
                form));
      }
    }
    return Optional.empty();
  }

  /** Every row must be so: one that is in plain degrees shows that this row is a slip. */
  private static boolean isRunTogether(Field field, int row, boolean hasSeconds, double mostDeg) {
    double size = Math.abs(field.plainNumber(row));
    if (Double.isNaN(size)) {
      size = DegreeText.parse(field.text(row)).map(DegreeText::sizeDeg).orElse(Double.NaN);
    }
    return Double.isNaN(size)
        || (DegreeText.ofRunTogether(size, hasSeconds) <= mostDeg && (mostDeg > 90 || size > 90));
  }
}
