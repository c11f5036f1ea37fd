package org.hepgrid.engine.internal.source.rows;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.ColumnKinds;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.source.TowSource;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Tow;

/**
 * Adds up the rows of each tow. Its first row stands for it, and the others share that row's fate.
 */
final class TowSums {
  private final TowSource source;
  private final Journal journal;
  private final List<Field> parts;
  private final List<Field> ofTows;

  TowSums(TowSource source, TowOptions options, Journal journal) {
    this.source = source;
    this.journal = journal;
    Table table = source.table();
    parts = options.summedColumns().stream().map(name -> Field.require(table, name)).toList();
    for (String name : options.by()) {
      if (Field.find(table, name).filter(this::isPart).isPresent()) {
        throw new InputException(
            "summed_and_split",
            "{column} cannot be both added up ({@sum-over}) and kept apart ({@by}).",
            name);
      }
    }
    ofTows =
        ColumnKinds.ofTows(table, options.by()).stream().filter(field -> !isPart(field)).toList();
  }

  /**
   * A tow for each set of rows. One with a row whose value is NaN has no known sum, and is left
   * out.
   */
  List<Tow> of(List<Tow> rows) {
    Map<List<Object>, List<Tow>> rowsOfTow = new LinkedHashMap<>();
    for (Tow row : rows) {
      rowsOfTow
          .computeIfAbsent(
              ColumnKinds.identity(row, source.rowOf(row), ofTows), any -> new ArrayList<>())
          .add(row);
    }
    List<String> names = parts.stream().map(Field::name).toList();
    Notice partUnknown =
        Notice.of("part_unknown", "another row of its tow has no value, so their sum is not known");
    List<Tow> sums = new ArrayList<>();
    for (List<Tow> members : rowsOfTow.values()) {
      journal.heartbeat();
      requireDistinctParts(members);
      if (members.stream().anyMatch(row -> Double.isNaN(row.value()))) {
        members.forEach(row -> journal.account().leaveOut(row.index(), partUnknown));
      } else {
        sums.add(sum(members));
      }
    }
    if (rowsOfTow.size() < rows.size()) {
      journal.notice(
          "rows_summed",
          "{rows:,d} rows are added up over {columns} into {tows:,d} tows, told apart by {identity}.",
          rows.size(),
          names,
          rowsOfTow.size(),
          Stream.concat(Stream.of("position"), ofTows.stream().map(Field::name))
              .distinct()
              .toList());
    } else if (partsShareAPlace(rows)) {
      journal.flagEveryResult(
          Flag.AVERAGED_STAGES,
          Notice.of(
              "parts_of_other_tows",
              "Warning: rows at one position differ in {columns} but are averaged, since they differ in one of {identity} too. Add that column to {@sum-over}.",
              names,
              ofTows.stream().map(Field::name).distinct().toList()));
    }
    return sums;
  }

  private Tow sum(List<Tow> members) {
    Tow first = members.get(0);
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    members.forEach(row -> flags.addAll(row.flags()));
    members.stream().skip(1).forEach(row -> journal.account().attach(row.index(), first.index()));
    return first.with(members.stream().mapToDouble(Tow::value).sum(), flags);
  }

  /** Two tows that nothing tells apart would be added, where they should be averaged. */
  private void requireDistinctParts(List<Tow> members) {
    Table table = source.table();
    Map<List<String>, Integer> rowOfPart = new HashMap<>();
    for (Tow member : members) {
      int row = source.rowOf(member);
      Integer earlier = rowOfPart.putIfAbsent(ColumnKinds.codes(row, parts), row);
      if (earlier != null) {
        List<String> differing =
            IntStream.range(0, table.columns().size())
                .filter(
                    column ->
                        !Objects.equals(table.value(row, column), table.value(earlier, column)))
                .mapToObj(table.columns()::get)
                .toList();
        throw parts
            .get(0)
            .error(
                row,
                "part_repeated",
                "{earlier} has the same tow and the same {columns}; the rows differ in {differing}. If a column parts the catch further, add it to {@sum-over}; if it tells tows apart, give {@column} tow_number=NAME.",
                table.locate(earlier),
                parts.stream().map(Field::name).toList(),
                differing.isEmpty() ? List.of("nothing") : differing);
      }
    }
  }

  private boolean partsShareAPlace(List<Tow> rows) {
    Map<Place, List<String>> partOfPlace = new HashMap<>();
    for (Tow row : rows) {
      List<String> part = ColumnKinds.codes(source.rowOf(row), parts);
      if (!partOfPlace.computeIfAbsent(row.place(), any -> part).equals(part)) {
        return true;
      }
    }
    return false;
  }

  private boolean isPart(Field field) {
    return parts.stream().anyMatch(part -> part.index() == field.index());
  }
}
