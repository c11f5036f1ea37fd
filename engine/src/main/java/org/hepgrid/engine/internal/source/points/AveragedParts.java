package org.hepgrid.engine.internal.source.points;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.ColumnKinds;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.jspecify.annotations.Nullable;

/** Finds surveys in which the rows for a tow's stages, or other parts, are averaged like tows. */
final class AveragedParts {
  private static final int MOST_PARTS = 50;

  private final Table table;
  private final TowOptions options;
  private final Journal journal;
  private final List<Field> candidates;
  private @Nullable List<Field> ofTows;

  /**
   * Looks at every column but the value's, the positions, and those that are dealt with already.
   */
  AveragedParts(Table table, String value, TowOptions options, Journal journal) {
    this.table = table;
    this.options = options;
    this.journal = journal;
    Set<Integer> settled =
        Stream.concat(
                Stream.concat(Stream.of(value), options.summedColumns().stream())
                    .map(name -> Field.find(table, name)),
                Stream.of(Role.LONGITUDE, Role.LATITUDE, Role.X, Role.Y, Role.LARVAE_SIZE)
                    .map(role -> Field.find(table, role)))
            .flatMap(Optional::stream)
            .map(Field::index)
            .collect(Collectors.toSet());
    candidates =
        table.columns().stream()
            .flatMap(name -> Field.find(table, name).stream())
            .filter(field -> !settled.contains(field.index()))
            .toList();
  }

  /** Whether a survey has such rows; if so the user hears of the column. */
  boolean areIn(Survey survey) {
    if (candidates.isEmpty() || !mayRepeatAPlace(survey)) {
      return false;
    }
    Collection<List<Tow>> places = groups(survey, Tow::place);
    Optional<Field> parts =
        candidates.stream()
            .filter(
                field ->
                    ColumnKinds.isStage(field.name())
                        && places.stream().anyMatch(rows -> levels(field, rows) > 1))
            .findFirst()
            .or(() -> partsOfAnyName(survey));
    parts.ifPresent(
        field ->
            journal.notice(
                "stages_averaged",
                "Warning: a tow has a row for each {column}, and they are averaged. {@sum-over} {column} adds them up, {@where} picks one, and {@by} {column} keeps them apart.",
                field.name()));
    return parts.isPresent();
  }

  /** A column whose few values come again from tow to tow, on a row each. */
  private Optional<Field> partsOfAnyName(Survey survey) {
    List<Field> identity = ofTows == null ? ColumnKinds.ofTows(table, options.by()) : ofTows;
    ofTows = identity;
    List<List<Tow>> split =
        groups(survey, tow -> ColumnKinds.identity(tow, tow.index(), identity)).stream()
            .filter(rows -> rows.size() > 1)
            .toList();
    List<Tow> rows = split.stream().flatMap(List::stream).toList();
    return candidates.stream()
        .filter(
            field -> {
              long levels = levels(field, rows);
              boolean comeAgain = levels > 1 && levels <= MOST_PARTS && levels < rows.size();
              // Numbers that differ on some rows only are more likely measurements.
              return comeAgain
                  && (split.stream().allMatch(tow -> levels(field, tow) == tow.size())
                      || (holdsWords(field, rows)
                          && split.stream().allMatch(tow -> levels(field, tow) > 1)));
            })
        .findFirst();
  }

  /** Spares a large table of distinct stations the grouping. */
  private static boolean mayRepeatAPlace(Survey survey) {
    long[] hashes =
        survey.tows().stream()
            .map(Tow::place)
            .mapToLong(
                place ->
                    place.logged() == null
                        ? place.hashCode()
                        : 31 * Double.doubleToLongBits(place.logged().x())
                            + Long.reverse(Double.doubleToLongBits(place.logged().y())))
            .sorted()
            .toArray();
    return IntStream.range(1, hashes.length).anyMatch(k -> hashes[k] == hashes[k - 1]);
  }

  private static Collection<List<Tow>> groups(Survey survey, Function<Tow, Object> keyOf) {
    return survey.tows().stream().collect(Collectors.groupingBy(keyOf)).values();
  }

  private static long levels(Field field, List<Tow> rows) {
    return rows.stream()
        .map(row -> field.code(row.index()))
        .distinct()
        .limit(MOST_PARTS + 1)
        .count();
  }

  private static boolean holdsWords(Field field, List<Tow> rows) {
    return rows.stream()
        .anyMatch(row -> field.code(row.index()).chars().anyMatch(Character::isLetter));
  }
}
