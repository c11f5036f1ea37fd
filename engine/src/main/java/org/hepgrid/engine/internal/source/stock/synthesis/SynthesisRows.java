package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.stock.SeriesAreas;
import org.hepgrid.engine.internal.source.stock.SeriesFilter;
import org.hepgrid.engine.internal.source.stock.SeriesRow;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.synthesis.AbundanceIndex;

/**
 * The rows of the user's tables by kind, over those of an example, and the flags that they earn.
 */
public final class SynthesisRows {
  static final Notice OUTSIDE =
      Notice.of("synthesis_row_outside_years", "outside the model's years");
  static final Notice NO_VALUE = Notice.of("synthesis_row_without_value", "no value");

  // The fit weighs such a survey like any other, so its year must show the doubt.
  private static final Set<Flag> PASSED_TO_YEAR = Set.of(Flag.FEW_CATCHES, Flag.THIN_COVERAGE);

  final Journal journal;
  private final Map<SynthesisInput, List<InputRow>> rows = new EnumMap<>(SynthesisInput.class);
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private final Map<Integer, Set<Flag>> flagsOfYear = new HashMap<>();
  private int count;

  /**
   * Sorts the rows, and opens the account.
   *
   * @param filter asked for only if one of the tables is a series of egg production
   */
  public SynthesisRows(
      List<Table> data, List<Table> example, Supplier<SeriesFilter> filter, Journal journal) {
    this.journal = journal;
    List<Table> series =
        data.stream().filter(table -> SynthesisInput.of(table) == SynthesisInput.SERIES).toList();
    if (series.size() > 1) {
      throw new InputException(
          "synthesis_two_series",
          "{first} and {second} are both series of egg production. Give one.",
          series.get(0).name(),
          series.get(1).name());
    }
    series.forEach(table -> addSeries(table, filter.get()));
    data.stream()
        .filter(table -> !series.contains(table))
        .forEach(table -> add(table, any -> false));
    Set<SynthesisInput> given = Set.copyOf(rows.keySet());
    Set<String> indices =
        new HashSet<>(series.isEmpty() ? List.of() : List.of(AbundanceIndex.HEP.key()));
    of(SynthesisInput.ABUNDANCE).forEach(row -> indices.add(row.code("index")));
    for (Table table : example) {
      SynthesisInput kind = SynthesisInput.of(table);
      add(
          table,
          kind == SynthesisInput.ABUNDANCE
              ? row -> indices.contains(row.code("index"))
              : any -> given.contains(kind));
    }
    journal.account().open("rows", count);
  }

  /** The flags that bear on every number. */
  public Set<Flag> flags() {
    return Set.copyOf(flags);
  }

  /** The flags that bear on one year. */
  public Set<Flag> flagsOf(int calendarYear) {
    return Set.copyOf(flagsOfYear.getOrDefault(calendarYear, Set.of()));
  }

  void flag(Flag flag) {
    flags.add(flag);
  }

  void flag(int calendarYear, Flag flag) {
    flagsOfYear.computeIfAbsent(calendarYear, any -> new HashSet<>()).add(flag);
  }

  List<InputRow> of(SynthesisInput kind) {
    return rows.getOrDefault(kind, List.of());
  }

  List<InputRow> required(SynthesisInput kind, String columns) {
    if (of(kind).isEmpty()) {
      throw new InputException(
          "synthesis_table_absent",
          "synthesis needs a table of {kind}, with rows under the columns {columns}; or {@example}.",
          kind.key(),
          columns);
    }
    return of(kind);
  }

  /** Leaves a row out unless it passes a test, and says whether it does. */
  boolean keeps(InputRow row, boolean passes, Notice reasonIfNot) {
    if (!passes) {
      journal.account().leaveOut(row.number(), reasonIfNot);
    }
    return passes;
  }

  /** The same, for a last test: a row that passes is used. */
  boolean use(InputRow row, boolean passes, Notice reasonIfNot) {
    if (passes) {
      journal.account().use(row.number());
    }
    return keeps(row, passes, reasonIfNot);
  }

  // It comes first, since the filter numbers the rows from 0.
  private void addSeries(Table table, SeriesFilter filter) {
    List<SeriesRow> surveys = filter.rowsOfSeason(table, journal);
    Set<String> seasons = new TreeSet<>(surveys.stream().map(SeriesRow::season).toList());
    if (seasons.size() > 1) {
      throw new InputException(
          "synthesis_several_seasons",
          "{source} has the seasons {seasons}. Choose one with {@season}.",
          table.name(),
          String.join(", ", seasons));
    }
    if (surveys.stream().anyMatch(row -> row.has(Flag.SIMULATED))) {
      flag(Flag.SIMULATED);
    }
    List<SeriesRow> screened = filter.screen(surveys, table, journal);
    for (SeriesRow row : screened) {
      PASSED_TO_YEAR.stream().filter(row::has).forEach(flag -> flag(row.year(), flag));
    }
    journal.notice(
        "synthesis_errors_unused",
        "The errors of {source} are not used: the model gives every year of an index the same weight.",
        table.name());
    SeriesAreas.warnIfUneven(table, screened.stream().map(SeriesRow::index).toList(), journal);
    rows.put(
        SynthesisInput.SERIES,
        screened.stream().map(row -> new InputRow(table, row.index(), row.index())).toList());
    count = table.size();
  }

  private void add(Table table, Predicate<InputRow> isReplaced) {
    List<InputRow> own = rows.computeIfAbsent(SynthesisInput.of(table), any -> new ArrayList<>());
    Optional<Field> simulated = Field.find(table, Role.SIMULATED);
    for (int at = 0; at < table.size(); at++) {
      InputRow row = new InputRow(table, at, count++);
      if (isReplaced.test(row)) {
        journal
            .account()
            .leaveOut(
                row.number(), "synthesis_row_replaced", "the example's, replaced by a given table");
      } else {
        own.add(row);
        if (simulated.isPresent() && simulated.get().isYes(at)) {
          flag(Flag.SIMULATED);
        }
      }
    }
  }
}
