package org.hepgrid.engine.internal.source.position;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.DegreeHeading;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.jspecify.annotations.Nullable;

/**
 * The columns that together give a longitude or a latitude.
 *
 * @param side a column of letters such as E and W
 */
record DegreeParts(
    Role role,
    Field degrees,
    @Nullable Field minutes,
    @Nullable Field seconds,
    @Nullable Field side) {

  /** The columns of an axis, if the table has its degrees. */
  static Optional<DegreeParts> find(Table table, Role role) {
    List<DegreeHeading> headings = table.columns().stream().map(DegreeHeading::of).toList();
    return degrees(table, role, headings).map(degrees -> around(table, role, degrees, headings));
  }

  /** The column after these, if it holds this axis's letters and nothing else. */
  Optional<Field> lettersAfter(Table table) {
    int next = (seconds != null ? seconds : minutes != null ? minutes : degrees).index() + 1;
    return side != null || next == table.columns().size()
        ? Optional.empty()
        : Optional.of(Field.at(table, next))
            .filter(
                field ->
                    IntStream.range(0, table.size())
                        .allMatch(row -> !letter(field.text(row), role).isEmpty()));
  }

  /** Without minutes that name no angle, which may be the length of a tow. */
  DegreeParts withoutBareMinutes() {
    return minutes != null && DegreeHeading.of(minutes.name()).subject().isEmpty()
        ? new DegreeParts(role, degrees, null, null, side)
        : this;
  }

  DegreeParts withSide(Field letters) {
    return new DegreeParts(role, degrees, minutes, seconds, letters);
  }

  /** The axis's letter in a cell such as W, west or NW; empty if it has none. */
  static String letter(String cell, Role role) {
    String word = cell.toUpperCase(Locale.ROOT);
    if (word.matches("[NS][EW]")) {
      return role == Role.LATITUDE ? word.substring(0, 1) : word.substring(1);
    }
    return word.matches(role == Role.LATITUDE ? "[NS]\\.?|NORTH|SOUTH" : "[EW]\\.?|EAST|WEST")
        ? word.substring(0, 1)
        : "";
  }

  private static Optional<Field> degrees(Table table, Role role, List<DegreeHeading> headings) {
    // "Lat (deg)" and "Lat (min)" are one name to the usual search, so the parts are set aside.
    List<Integer> parts =
        IntStream.range(0, headings.size())
            .filter(
                at ->
                    headings.get(at).namesMinutes()
                        || headings.get(at).has("sec")
                        || headings.get(at).namesSide())
            .boxed()
            .toList();
    Optional<Field> usual = Field.findBeside(table, role, parts).or(() -> Field.find(table, role));
    return usual.or(
        () ->
            IntStream.range(0, headings.size())
                .filter(at -> headings.get(at).namesDegreesOf(role))
                .mapToObj(at -> Field.at(table, at))
                .findFirst());
  }

  private static DegreeParts around(
      Table table, Role role, Field degrees, List<DegreeHeading> headings) {
    int at = degrees.index();
    String subject = headings.get(at).subject();
    // Beside lat_max, lat_min is a minimum.
    boolean isBox =
        headings.stream().anyMatch(heading -> heading.subject().equals(subject + " max"));
    Field minutes = isBox ? null : part(table, headings, at, at, DegreeHeading::namesMinutes);
    if (minutes != null && !isMostlyWhole(degrees, table.size())) {
      minutes = null;
    }
    Field seconds =
        minutes == null
            ? null
            : part(
                table,
                headings,
                at,
                minutes.index(),
                heading ->
                    !heading.namesMinutes()
                        && (heading.has("sec") || heading.marks().equals(Set.of("s"))));
    int last = (seconds != null ? seconds : minutes != null ? minutes : degrees).index();
    for (int column = 0; column < headings.size(); column++) {
      DegreeHeading heading = headings.get(column);
      // A bare "direction" may be the wind's, unless it follows the angle.
      boolean isNamed =
          heading.namesSide()
              && (heading.subject().equals(subject)
                  || (heading.subject().isEmpty() && (!heading.has("dir") || column == last + 1)));
      Field side = Field.at(table, column);
      if (isNamed
          && column != at
          && IntStream.range(0, table.size())
              .anyMatch(row -> !letter(side.text(row), role).isEmpty())) {
        return new DegreeParts(role, degrees, minutes, seconds, side);
      }
    }
    return new DegreeParts(role, degrees, minutes, seconds, null);
  }

  /** A column of the same subject, or else one of no subject that follows. */
  private static @Nullable Field part(
      Table table,
      List<DegreeHeading> headings,
      int degrees,
      int previous,
      Predicate<DegreeHeading> isPart) {
    for (int column = 0; column < headings.size(); column++) {
      DegreeHeading heading = headings.get(column);
      if (column != degrees
          && isPart.test(heading)
          && (heading.subject().equals(headings.get(degrees).subject())
              || (heading.subject().isEmpty() && column == previous + 1))) {
        return Field.at(table, column);
      }
    }
    return null;
  }

  /** Decimal degrees hold their minutes already, whatever other columns repeat them. */
  private static boolean isMostlyWhole(Field degrees, int rows) {
    int wholeLessOthers = 0;
    for (int row = 0; row < rows; row++) {
      double number = degrees.plainNumber(row);
      if (Double.isNaN(number)) {
        number = DegreeText.parse(degrees.text(row)).map(DegreeText::sizeDeg).orElse(Double.NaN);
      }
      wholeLessOthers += Double.isNaN(number) ? 0 : number % 1 == 0 ? 1 : -1;
    }
    return wholeLessOthers > 0;
  }
}
