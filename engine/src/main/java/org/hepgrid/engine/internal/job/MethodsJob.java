package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.result.Carried;
import org.hepgrid.engine.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Egg production by each published method, side by side. */
final class MethodsJob {
  private record Row(Method method, Table series, int index) {}

  private MethodsJob() {}

  /** The columns of {@code hep} after {@code method}, by year. */
  static Table run(List<Table> data, Run run) {
    if (run.optionalText(Option.VALUE).or(() -> run.optionalText(Option.BY)).isPresent()
        || Method.of(run) != Method.NOAA2016) {
      throw new InputException(
          "--methods compares egg production by all three methods, so it takes no --value, --by or --method.");
    }
    List<Row> rows = new ArrayList<>();
    for (Method method : Method.values()) {
      run.progress("Estimating by " + method.key(), rows.isEmpty() ? 0.1 : 0.5);
      Run own = run.aside();
      own.assume(Option.METHOD, method.key());
      method.preset(own);
      Table series = HepJob.run(data, own);
      own.journal().notices().forEach(notice -> run.notice(notice.under(method.key())));
      run.account().include(method.key(), own.account());
      run.summarise(
          method.key() + ": " + series.size() + (series.size() == 1 ? " survey." : " surveys."));
      for (int index = 0; index < series.size(); index++) {
        rows.add(new Row(method, series, index));
      }
    }
    rows.sort(Comparator.comparingDouble(row -> row.series.number(row.index, "year")));
    Table first = rows.get(0).series;
    int width = first.columns().indexOf("flags") + 1;
    TableBuilder table = new TableBuilder("methods").columns(String.class, "method");
    for (int column = 0; column < width; column++) {
      table.columns(first.type(column), first.columns().get(column));
    }
    for (Row row : rows) {
      List<@Nullable Object> cells = new ArrayList<>(List.of(row.method.key()));
      cells.addAll(Carried.cells(row.series, row.index).subList(0, width));
      table.row(cells);
    }
    return table.build();
  }
}
