package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.NegativeAlpha;
import org.hepgrid.engine.internal.series.SeriesRow;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/** The rows of the user's tables by kind, over those of an example. This opens the account. */
final class Inputs {
  final Run run;
  private final Map<Kind, List<Line>> lines = new EnumMap<>(Kind.class);
  private int count;
  private boolean simulated;

  Inputs(List<Table> data, List<Table> example, Run run) {
    this.run = run;
    List<Table> series = data.stream().filter(table -> Kind.of(table) == Kind.SERIES).toList();
    if (series.size() > 1) {
      throw new InputException(
          "%s and %s are both series of egg production. Give one."
              .formatted(series.get(0).name(), series.get(1).name()));
    }
    series.forEach(this::addSeries);
    data.stream().filter(table -> Kind.of(table) != Kind.SERIES).forEach(t -> add(t, any -> false));
    Set<Kind> given = Set.copyOf(lines.keySet());
    Set<String> indices = new HashSet<>(series.isEmpty() ? List.of() : List.of(Index.HEP.key()));
    of(Kind.ABUNDANCE).forEach(line -> indices.add(line.code("index")));
    for (Table table : example) {
      Kind kind = Kind.of(table);
      add(
          table,
          kind == Kind.ABUNDANCE
              ? line -> indices.contains(line.code("index"))
              : any -> given.contains(kind));
    }
    run.account().open("rows", count);
  }

  List<Line> of(Kind kind) {
    return lines.getOrDefault(kind, List.of());
  }

  List<Line> required(Kind kind, String columns) {
    if (of(kind).isEmpty()) {
      throw new InputException(
          "synthesis needs a table of %s, with rows under the columns %s; or --example."
              .formatted(kind.key(), columns));
    }
    return of(kind);
  }

  boolean isSimulated() {
    return simulated;
  }

  /** Accounts for a row, and says whether it is used. */
  boolean use(Line line, boolean used, String reasonIfNot) {
    if (used) {
      use(line);
    } else {
      run.account().leaveOut(line.number(), reasonIfNot);
    }
    return used;
  }

  void use(Line line) {
    run.account().use(line.number());
  }

  // It comes first, since its readers number the rows from 0.
  private void addSeries(Table table) {
    List<SeriesRow> rows = SeriesRow.read(table, run);
    Set<String> seasons = new TreeSet<>(rows.stream().map(SeriesRow::season).toList());
    if (seasons.size() > 1) {
      throw new InputException(
          "%s has the seasons %s. Choose one with --season."
              .formatted(table.name(), String.join(", ", seasons)));
    }
    simulated |= rows.stream().anyMatch(row -> row.has(Flag.SIMULATED));
    lines.put(
        Kind.SERIES,
        NegativeAlpha.screen(rows, table.name(), run).stream()
            .map(row -> new Line(table, row.index(), row.index()))
            .toList());
    count = table.size();
  }

  private void add(Table table, Predicate<Line> isReplaced) {
    List<Line> own = lines.computeIfAbsent(Kind.of(table), any -> new ArrayList<>());
    Optional<Field> label = Field.find(table, Role.SIMULATED);
    for (int row = 0; row < table.size(); row++) {
      Line line = new Line(table, row, count++);
      if (isReplaced.test(line)) {
        run.account().leaveOut(line.number(), "the example's, replaced by a given table");
      } else {
        own.add(line);
        simulated |= label.isPresent() && NetTables.isYes(label.get(), row);
      }
    }
  }
}
