package org.hepgrid.engine.internal.source.position;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.DegreeHeading;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;

/** Reads a longitude or a latitude as signed decimal degrees, however its columns spell it. */
final class DegreeColumn {
  private final DegreeParts parts;
  private final Field degrees;
  private final DegreeHeading heading;
  private final String backward;
  private final boolean isRunTogether;
  private final boolean isPlain;
  private boolean anyPositive;
  private boolean anyNegative;
  private boolean anyText;
  private boolean anyBackwardText;
  private boolean anySignedZero;
  private final boolean negates;

  /**
   * Looks through the column, and says how it will be read.
   *
   * @param headingCounts whether a letter in the column's name can be a hemisphere
   */
  DegreeColumn(Table table, DegreeParts parts, boolean headingCounts, Journal journal) {
    this.parts = parts;
    degrees = parts.degrees();
    heading = DegreeHeading.of(degrees.name());
    backward = parts.role() == Role.LONGITUDE ? "W" : "S";
    isRunTogether = heading.marks().stream().anyMatch(mark -> mark.startsWith("dd"));
    IntStream.range(0, table.size()).forEach(this::survey);
    // A column that is named just "west" is the edge of a box.
    boolean headed =
        headingCounts
            && !heading.subject().isEmpty()
            && parts.side() == null
            && heading.countsBackwards(parts.role());
    // Under "°W", people write west with a minus sign as often as without.
    negates = headed && anyPositive;
    isPlain =
        !negates && !anyText && !isRunTogether && parts.minutes() == null && parts.side() == null;
    String word = parts.role() == Role.LONGITUDE ? "west" : "south";
    if (negates) {
      journal.notice(
          "degrees_counted_backwards",
          "{table}: as its name or unit says, positive numbers in {column} are taken as {side}, and any negative ones as the other side.",
          table.name(),
          degrees.name(),
          word);
    } else if (headed && anyNegative) {
      journal.notice(
          "degrees_signed_already",
          "{table}: the numbers in {column} are negative, and are taken as {side}.",
          table.name(),
          degrees.name(),
          word);
    }
    if (parts.minutes() != null) {
      tellOf(parts.minutes(), "minutes", table, journal);
    }
    if (parts.seconds() != null) {
      tellOf(parts.seconds(), "seconds", table, journal);
    }
    if (parts.side() != null) {
      tellOf(parts.side(), "hemisphere", table, journal);
    }
  }

  Field field() {
    return degrees;
  }

  /** A row's angle, which must be there. */
  double read(int row) {
    if (isPlain) {
      return degrees.number(row);
    }
    DegreeText angle = angle(row);
    double sizeDeg = angle.sizeDeg();
    boolean hasMinus = angle.hasMinus();
    Field minutes = parts.minutes();
    if (minutes != null) {
      if (sizeDeg % 1 != 0) {
        throw degrees.error(
            row,
            "degrees_not_whole",
            "beside the minutes in {minutes}, the degrees must be whole, not {text}",
            minutes.name(),
            degrees.text(row));
      }
      hasMinus |= minutes.number(row) < 0;
      sizeDeg += sixtieths(minutes, row);
      sizeDeg += parts.seconds() == null ? 0 : sixtieths(parts.seconds(), row) / 60;
    } else if (isRunTogether && !angle.isSplit()) {
      sizeDeg = unpacked(sizeDeg, row);
    }
    return isBackward(angle, hasMinus, sizeDeg, row) ? -sizeDeg + 0.0 : sizeDeg;
  }

  private boolean isBackward(DegreeText angle, boolean hasMinus, double sizeDeg, int row) {
    Field sides = parts.side();
    String listed = sides == null ? "" : DegreeParts.letter(sides.text(row), parts.role());
    String side = angle.side().isEmpty() ? listed : angle.side();
    if (!side.isEmpty()) {
      if (DegreeParts.letter(side, parts.role()).isEmpty()) {
        throw degrees.error(
            row,
            "hemisphere_of_other_axis",
            "{text} is no {axis}; longitude and latitude look swapped",
            degrees.text(row),
            parts.role().columnName());
      }
      if ((hasMinus && !side.equals(backward)) || (!listed.isEmpty() && !listed.equals(side))) {
        throw degrees.error(
            row,
            "hemisphere_contradicted",
            "{text} and the hemisphere {side} contradict each other",
            degrees.text(row),
            listed.isEmpty() ? side : listed);
      }
      return side.equals(backward);
    }
    if (negates) {
      return !hasMinus;
    }
    // A spreadsheet drops the sign of -0, which is all that tells 0° 30' W from 0° 30' E.
    boolean mayHaveLostSign =
        parts.minutes() != null && angle.sizeDeg() == 0 && anyNegative && !anySignedZero;
    if (!hasMinus && sizeDeg > 0 && (sides != null || anyBackwardText || mayHaveLostSign)) {
      throw (sides != null ? sides : degrees)
          .error(
              row,
              "hemisphere_missing",
              "other rows are on the side {side}, and this one does not show its side. Give it a letter, in the cell or in a column {column}.",
              backward,
              parts.role() == Role.LONGITUDE ? "EW" : "NS");
    }
    return hasMinus;
  }

  private DegreeText angle(int row) {
    double number = degrees.plainNumber(row);
    if (Double.isNaN(number) && !degrees.isMissing(row)) {
      Optional<DegreeText> written = DegreeText.parse(degrees.text(row));
      if (written.isPresent()) {
        return written.get();
      }
      if (degrees.text(row).matches(".*\\d ?[°º:' NSEW].*")) {
        throw unreadable(row);
      }
    }
    number = degrees.number(row);
    return new DegreeText(Math.abs(number), Math.copySign(1, number) < 0, "", false);
  }

  private double unpacked(double size, int row) {
    boolean hasSeconds = heading.has("ddmmss") || heading.has("dd.mmss");
    double scale = heading.has("dd.mmss") ? 1e4 : heading.has("dd.mm") ? 100 : 1;
    double sizeDeg = DegreeText.ofRunTogether(Math.rint(size * scale * 1e8) / 1e8, hasSeconds);
    if (Double.isNaN(sizeDeg)) {
      throw unreadable(row);
    }
    return sizeDeg;
  }

  private InputException unreadable(int row) {
    return degrees.error(
        row,
        "angle_unreadable",
        "'{text}' is not an angle like 122.5, 122.5 W or 122°30.0'W, with minutes and seconds below 60",
        degrees.text(row));
  }

  private static double sixtieths(Field field, int row) {
    double size = Math.abs(field.number(row));
    if (size > 60) {
      throw field.error(
          row, "minutes_over_60", "minutes and seconds go up to 60, not {text}", field.text(row));
    }
    return size / 60;
  }

  private void survey(int row) {
    double number = degrees.plainNumber(row);
    if (Double.isNaN(number) && !degrees.isMissing(row)) {
      anyText = true;
      DegreeText written = DegreeText.parse(degrees.text(row)).orElse(null);
      if (written != null && written.side().isEmpty()) {
        number = written.hasMinus() ? -written.sizeDeg() : written.sizeDeg();
      }
      anyBackwardText |= written != null && written.side().equals(backward);
    }
    anyPositive |= number > 0;
    anyNegative |= number < 0;
    Field minutes = parts.minutes();
    if (number == 0 && minutes != null) {
      anySignedZero |= Math.copySign(1, number) < 0 || minutes.plainNumber(row) < 0;
    }
  }

  private void tellOf(Field part, String what, Table table, Journal journal) {
    journal.notice(
        "angle_in_parts",
        "{table}: {column} gives the {part} of {degrees}.",
        table.name(),
        part.name(),
        what,
        degrees.name());
  }
}
