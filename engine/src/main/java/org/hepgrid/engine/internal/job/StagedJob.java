package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.PointRows;
import org.hepgrid.engine.internal.production.StagedEggs;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/** Egg production and mortality from a table of staged eggs. */
public final class StagedJob {
  private static final double OLDEST_DAYS = 15;

  private StagedJob() {}

  /** A row for each year of the table, or one row if it has no years. */
  public static Table run(List<Table> data, Run run) {
    Table input = PointRows.only(data);
    Field age = Field.require(input, "age_days");
    Field production = Field.require(input, "daily_production");
    Optional<Field> year = Field.find(input, Role.YEAR);
    run.account().open("rows", input.size());
    run.account().useAll();
    TableBuilder points =
        new TableBuilder("points")
            .columns(String.class, "year")
            .columns(Double.class, "age_days", "daily_production");
    Map<String, List<Integer>> rowsByYear = new LinkedHashMap<>();
    for (int row = 0; row < input.size(); row++) {
      if (age.number(row) < 0 || age.number(row) > OLDEST_DAYS) {
        throw age.error(row, "an egg's age is from 0 to 15 days, not " + age.text(row));
      }
      if (production.number(row) < 0) {
        throw production.error(row, "production cannot be negative");
      }
      String label = year.isPresent() ? Long.toString(Math.round(year.get().number(row))) : "";
      rowsByYear.computeIfAbsent(label, any -> new ArrayList<>()).add(row);
      points.row(List.of(label, age.number(row), production.number(row)));
    }
    run.attach(points.build());
    TableBuilder table =
        new TableBuilder("staged")
            .columns(String.class, "year")
            .columns(Long.class, "points")
            .columns(Double.class, "p0", "p0_se", "alpha", "alpha_se")
            .columns(String.class, "flags");
    boolean simulated = YearTable.isSimulated(input);
    rowsByYear.forEach(
        (label, rows) -> {
          double[] ages = rows.stream().mapToDouble(age::number).toArray();
          double[] values = rows.stream().mapToDouble(production::number).toArray();
          if (rows.size() < 3
              || Arrays.stream(ages).distinct().count() < 2
              || Arrays.stream(values).sum() == 0) {
            throw new InputException(
                input.name()
                    + (label.isEmpty() ? "" : ", year " + label)
                    + ": a fit needs three rows, two ages and some eggs.");
          }
          if (Field.find(input, Role.SEASON)
              .filter(season -> rows.stream().map(season::code).distinct().count() > 1)
              .isPresent()) {
            throw new InputException(
                input.name()
                    + (label.isEmpty() ? "" : ", year " + label)
                    + ": the rows are of several seasons. Give one season at a time, or drop that column to pool them.");
          }
          StagedEggs fit = StagedEggs.fit(ages, values);
          String flag =
              fit.atBound()
                  ? Flag.ALPHA_AT_BOUND.code()
                  : (fit.alphaPerDay() < 0 ? Flag.NEGATIVE_ALPHA.code() : "");
          table.row(
              List.of(
                  label,
                  rows.size(),
                  fit.spawning(),
                  fit.spawningError(),
                  fit.alphaPerDay(),
                  fit.alphaError(),
                  simulated ? Flag.SIMULATED.code() + (flag.isEmpty() ? "" : ";" + flag) : flag));
        });
    run.notice("p0 is in the unit of daily_production, and alpha is per day.");
    return table.build();
  }
}
