package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.NO_ROW;
import static org.hepgrid.engine.internal.table.ComposedTable.looseName;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.table.ComposedTable;
import org.hepgrid.engine.internal.table.ComposedTable.Column;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.ZeroChoice;

/** Puts each catch beside its tow, and gives a row to each tow that has no catch. */
final class CatchJoin {
  // These differ from row to row, and tell nothing of the catch.
  private static final Pattern ROW_NUMBER =
      Pattern.compile("(occurrence|catch|record|row|object|gbif|f)?id|catalognumber|column\\d+");

  private final Link link;
  private final Table catches;
  private final CatchRequest request;
  private final Journal journal;
  private final Account account = new Account();
  private final Map<Integer, Double> sums = new HashMap<>();

  private CatchJoin(Link link, CatchRequest request) {
    this.link = link;
    this.request = request;
    catches = link.children();
    journal = request.journal();
    account.open("rows", catches.size());
  }

  /** The rows of the join, in the order of the tows. */
  static CatchRows of(Link link, Field value, List<Species> species, CatchRequest request) {
    CatchJoin join = new CatchJoin(link, request);
    IntPredicate isWanted = Species.rowsOf(link.children(), species);
    return join.join(join.withoutRepeats(join.matched(isWanted), value, isWanted), value);
  }

  /** The catches that are at a listed station, with its columns. */
  static Table atStations(Link link, CatchRequest request) {
    CatchJoin join = new CatchJoin(link, request);
    int[] rows = join.matched(row -> true);
    IntStream.of(rows).forEach(join.account::use);
    request.journal().account().include(link.children().name(), join.account);
    return ComposedTable.of(link.lookedUp()).rows(rows).table();
  }

  /** Warns of the rows that tell of a catch and not of its size. */
  static void flagUncounted(Table table, Field value, BitSet rows, Journal journal) {
    if (!rows.isEmpty()) {
      journal.flagEveryResult(
          Flag.UNMATCHED_CATCHES,
          Notice.of(
              "catches_without_value",
              "Warning: {count:,d} catches have no {column} and are left out, while empty tows count, so the mean may run low. The first is {where}.",
              rows.cardinality(),
              value.name(),
              new Location(table.name(), table.locate(rows.nextSetBit(0)), "")));
    }
  }

  private int[] matched(IntPredicate isWanted) {
    int[] strays = IntStream.range(0, catches.size()).filter(row -> towOf(row) == NO_ROW).toArray();
    Notice reason = Notice.of("catch_without_tow", "no such tow in {table}", link.parents().name());
    IntStream.of(strays).forEach(row -> account.leaveOut(row, reason));
    // A stray of another species takes nothing from this one's estimate.
    int[] lost = IntStream.of(strays).filter(isWanted).toArray();
    if (lost.length > 0) {
      journal.flagEveryResult(
          Flag.UNMATCHED_CATCHES,
          Notice.of(
              "catches_unmatched",
              "Warning: {count:,d} rows of {table} match no tow of {other}, and are left out. The first is {row}, with {columns} {key}. If a key is misspelt, its tow has become a false zero.",
              lost.length,
              catches.name(),
              link.parents().name(),
              catches.locate(lost[0]),
              link.keys().stream().map(Field::name).toList(),
              CatchRequest.codes(link.keys(), lost[0])));
    }
    return IntStream.range(0, catches.size()).filter(row -> towOf(row) != NO_ROW).toArray();
  }

  /** Rows of one tow that nothing but their values tells apart. */
  private int[] withoutRepeats(int[] rows, Field value, IntPredicate isWanted) {
    List<Field> telling =
        new ArrayList<>(CatchRequest.fields(catches, request.tows().summedColumns()));
    for (String name : catches.columns()) {
      if (!name.equals(value.name()) && !ROW_NUMBER.matcher(looseName(name)).matches()) {
        telling.add(Field.require(catches, name));
      }
    }
    int[] rowsOfTow = new int[link.parents().size()];
    IntStream.of(rows).filter(isWanted).forEach(row -> rowsOfTow[towOf(row)]++);
    IntToDoubleFunction numbers = request.numbers(value);
    Map<List<Object>, Integer> firstRows = new HashMap<>();
    IntStream.Builder kept = IntStream.builder();
    BitSet uncounted = new BitSet();
    for (int row : rows) {
      // Read here, a bad cell is reported in its own file.
      double number = numbers.applyAsDouble(row);
      uncounted.set(row, Double.isNaN(number) && isWanted.test(row));
      Integer first =
          rowsOfTow[towOf(row)] > 1 && isWanted.test(row)
              ? firstRows.putIfAbsent(List.of(towOf(row), CatchRequest.codes(telling, row)), row)
              : null;
      if (first == null) {
        kept.add(row);
        account.use(row);
      } else if (request.tows().duplicates() == TowOptions.Duplicates.SUM) {
        sums.put(first, sums.getOrDefault(first, numbers.applyAsDouble(first)) + number);
        if (Double.isNaN(sums.getOrDefault(first, 0.0))) {
          throw value.error(
              Double.isNaN(number) ? row : first,
              "blank_in_sum",
              "a catch with no value cannot be added to another");
        }
        account.use(row);
      } else if (request.tows().duplicates() == TowOptions.Duplicates.DROP) {
        account.leaveOut(row, "catch_repeats_another", "it repeats an earlier catch");
      } else {
        throw new InputException(
            "catch_repeated",
            "{where} is the same catch of the same tow as {earlier}. {@duplicates} sum adds such rows up; {@duplicates} drop keeps the first.",
            new Location(catches.name(), catches.locate(row), ""),
            catches.locate(first));
      }
    }
    if (request.tows().zeros() != ZeroChoice.LISTED) {
      flagUncounted(catches, value, uncounted, journal);
    }
    return kept.build().toArray();
  }

  private CatchRows join(int[] kept, Field value) {
    journal.account().include(catches.name(), account);
    Table tows = link.parents();
    int[] starts = new int[tows.size() + 1];
    IntStream.of(kept).forEach(row -> starts[towOf(row) + 1]++);
    for (int tow = 0; tow < tows.size(); tow++) {
      starts[tow + 1] = starts[tow] + Math.max(1, starts[tow + 1]);
    }
    String name = tows.name() + " with " + catches.name();
    int size = starts[tows.size()];
    Limit.ROWS.check(size, name);
    int[] towRows = new int[size];
    int[] catchRows = new int[size];
    Arrays.fill(catchRows, NO_ROW);
    for (int tow = 0; tow < tows.size(); tow++) {
      Arrays.fill(towRows, starts[tow], starts[tow + 1], tow);
    }
    IntStream.of(kept).forEach(row -> catchRows[starts[towOf(row)]++] = row);

    ComposedTable joined = ComposedTable.of(tows).rows(towRows);
    List<Column> columns = new ArrayList<>(joined.parts());
    Set<String> ofCatch = new HashSet<>();
    for (Column column : ComposedTable.of(catches).parts()) {
      Predicate<Column> sameName =
          other ->
              !ofCatch.contains(other.name())
                  && looseName(other.name()).equals(looseName(column.name()));
      boolean isValue = column.name().equals(value.name());
      // The tow's cell holds, since a tow with no catch has one too.
      if (isValue) {
        columns.removeIf(sameName);
      } else if (columns.stream().anyMatch(sameName)
          || link.keys().stream().anyMatch(key -> key.name().equals(column.name()))) {
        continue;
      }
      Column own =
          isValue && !sums.isEmpty()
              ? column.withNumbers(row -> sums.getOrDefault(row, Double.NaN))
              : column;
      columns.add(own.through(row -> catchRows[row]));
      ofCatch.add(column.name());
    }
    Table table =
        joined
            .withColumns(columns)
            .named(
                name,
                row ->
                    tows.locate(towRows[row])
                        + " of "
                        + tows.name()
                        + (catchRows[row] == NO_ROW
                            ? ""
                            : " and " + catches.locate(catchRows[row]) + " of " + catches.name()))
            .table();
    return new CatchRows(
        table, row -> towRows[row], row -> catchRows[row] != NO_ROW, ofCatch, true);
  }

  private int towOf(int row) {
    return link.parentOfRow().applyAsInt(row);
  }
}
