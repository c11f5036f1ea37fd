package org.hepgrid.engine.internal.command.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.eggs.internal.production.StagedEggs;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.engine.internal.source.stock.RowFlags;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.engine.internal.table.SkippedRows;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/** Egg production and mortality from a table of staged eggs. */
public final class StagedCommand implements Command {
  private static final double OLDEST_DAYS = 15;

  @Override
  public Set<Option> options() {
    return EnumSet.noneOf(Option.class);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    Journal journal = result.journal();
    Table input = SingleTable.of(data);
    Field age = Field.require(input, Role.AGE_DAYS);
    Field production = Field.require(input, Role.DAILY_PRODUCTION);
    Optional<Field> year = Field.find(input, Role.YEAR);
    journal.account().open("rows", input.size());
    journal.account().useAll();
    SkippedRows.enter(input, journal.account());
    TableBuilder points =
        new TableBuilder("points")
            .columns(String.class, "year")
            .columns(Double.class, "age_days", "daily_production");
    Map<String, List<Integer>> rowsByYear = new LinkedHashMap<>();
    for (int row = 0; row < input.size(); row++) {
      if (age.number(row) < 0 || age.number(row) > OLDEST_DAYS) {
        throw age.error(
            row,
            "egg_age_out_of_range",
            "an egg's age is from 0 to 15 days, not {text}",
            age.text(row));
      }
      if (production.number(row) < 0) {
        throw production.error(row, "production_negative", "production cannot be negative");
      }
      String label = year.isPresent() ? Long.toString(Math.round(year.get().number(row))) : "";
      rowsByYear.computeIfAbsent(label, any -> new ArrayList<>()).add(row);
      points.row(List.of(label, age.number(row), production.number(row)));
    }
    result.attach(points.build());
    TableBuilder table =
        new TableBuilder("staged")
            .columns(String.class, "year")
            .columns(Long.class, "points")
            .columns(Double.class, "p0", "p0_se", "alpha", "alpha_se")
            .columns(String.class, "flags");
    boolean simulated = RowFlags.anySimulated(input);
    rowsByYear.forEach(
        (label, rows) -> {
          double[] ages = rows.stream().mapToDouble(age::number).toArray();
          double[] values = rows.stream().mapToDouble(production::number).toArray();
          Location where = new Location(input.name(), label.isEmpty() ? "" : "year " + label, "");
          if (rows.size() < 3
              || Arrays.stream(ages).distinct().count() < 2
              || Arrays.stream(values).sum() == 0) {
            throw new InputException(
                "too_few_stages",
                "{where}: a fit needs three rows, two ages and some eggs.",
                where);
          }
          if (Field.find(input, Role.SEASON)
              .filter(season -> rows.stream().map(season::code).distinct().count() > 1)
              .isPresent()) {
            throw new InputException(
                "stages_of_several_seasons",
                "{where}: the rows are of several seasons. Give one season at a time, or drop that column to pool them.",
                where);
          }
          StagedEggs fit = StagedEggs.fit(ages, values);
          Set<Flag> flags = fit.flags();
          if (flags.contains(Flag.NEGATIVE_ALPHA)) {
            journal.notice(
                Notice.of(
                        "staged_eggs_rise",
                        "Flag negative_alpha ({where}): production rises with the eggs' age, so their mortality (alpha) is negative, which cannot be. Young stages may be under-sampled.",
                        where)
                    .explaining(Flag.NEGATIVE_ALPHA));
          }
          flags.addAll(simulated ? Set.of(Flag.SIMULATED) : Set.of());
          table.row(
              List.of(
                  label,
                  rows.size(),
                  fit.spawning(),
                  fit.spawningError(),
                  fit.alphaPerDay(),
                  fit.alphaError(),
                  Flag.join(flags)));
        });

    journal.notice("staged_units", "p0 is in the unit of daily_production, and alpha is per day.");
    return table.build();
  }
}
