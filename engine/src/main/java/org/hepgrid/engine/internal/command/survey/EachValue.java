package org.hepgrid.engine.internal.command.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.FlagColumn;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.table.DeferredTable;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Runs a command once for each of several values, and stacks the results under a column {@code
 * value}. The runs share nothing, so each row is what that value would give alone.
 */
final class EachValue {
  private static final String KEY = "value";

  private record Run(String value, Table table, ResultDraft draft) {
    Table flagged(Table own) {
      return FlagColumn.withFlags(own, draft.journal().flagsOfEveryResult());
    }
  }

  private EachValue() {}

  static Table run(
      Command command,
      List<String> values,
      List<Table> data,
      OptionValues options,
      ResultDraft result) {
    Journal journal = result.journal();
    List<Run> runs = new ArrayList<>();
    for (String value : values) {
      journal.progress("Estimating " + value, (double) runs.size() / values.size());
      ResultDraft own = new ResultDraft(journal.aside());
      runs.add(
          new Run(
              value,
              command.run(
                  data, options.forPart(Option.VALUE, value, command, data, own.journal()), own),
              own));
    }
    for (Run run : runs) {
      for (Notice notice : run.draft.journal().notices()) {
        boolean isOfAll =
            runs.stream().allMatch(other -> other.draft.journal().notices().contains(notice));
        journal.notice(isOfAll ? notice : notice.under(run.value));
      }
      journal.account().include(run.value, run.draft.journal().account());
      run.draft.summary().forEach(line -> result.summarise(run.value + ": " + line));
      run.draft
          .inferred()
          .forEach(
              (option, text) -> {
                if (runs.stream()
                    .allMatch(other -> text.equals(other.draft.inferred().get(option)))) {
                  result.recordInferred(option, text);
                }
              });
    }
    for (Table first : runs.get(0).draft.attachments()) {
      String name = first.name();
      result.attach(
          new DeferredTable(
              name,
              first.isLayer(),
              () ->
                  stack(
                      runs,
                      run ->
                          run.draft.attachments().stream()
                              .filter(table -> table.name().equals(name))
                              .findAny()
                              .orElseThrow())));
    }
    return stack(runs, Run::table);
  }

  private static Table stack(List<Run> runs, Function<Run, Table> tableOf) {
    List<Table> tables = runs.stream().map(run -> run.flagged(tableOf.apply(run))).toList();
    Table first = tables.get(0);
    Map<String, Class<?>> types = new LinkedHashMap<>();
    for (Table table : tables) {
      IntStream.range(0, table.columns().size())
          .forEach(column -> types.putIfAbsent(table.columns().get(column), table.type(column)));
    }
    TableBuilder stacked = new TableBuilder(first.name()).columns(String.class, KEY);
    types.forEach((name, type) -> stacked.columns(type, name));
    List<Supplier<@Nullable Geometry>> geometries = new ArrayList<>();
    for (int k = 0; k < tables.size(); k++) {
      Table table = tables.get(k);
      int[] columns = types.keySet().stream().mapToInt(table.columns()::indexOf).toArray();
      for (int row = 0; row < table.size(); row++) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(runs.get(k).value));
        for (int column : columns) {
          cells.add(column < 0 ? null : table.value(row, column));
        }
        stacked.row(cells);
        int own = row;
        geometries.add(() -> table.geometry(own));
      }
    }
    if (first.isLayer()) {
      stacked.geometries(first.crs().orElse(null), row -> geometries.get(row).get());
    }
    return stacked.build();
  }
}
