package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.PointRows;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.series.Years;
import org.hepgrid.engine.internal.stock.biomass.AdultParameters;
import org.hepgrid.engine.internal.stock.biomass.Calibration;
import org.hepgrid.engine.internal.stock.biomass.EggSeries;
import org.hepgrid.engine.internal.stock.biomass.Scaling;
import org.hepgrid.notice.Flag;

/** Spawning biomass from a series of egg production. */
public final class BiomassJob {
  private BiomassJob() {}

  /** A row for each year. */
  public static Table run(List<Table> data, Run run) {
    List<Option> ways =
        Stream.of(Option.CALIBRATION, Option.ADULTS, Option.DAILY_FECUNDITY)
            .filter(run.settings().given()::contains)
            .toList();
    if (ways.size() != 1) {
      throw new InputException(
          "biomass needs exactly one of --calibration (years of known biomass), --adults and --daily-fecundity.");
    }
    List<EggSeries.Year> series = EggSeries.read(PointRows.only(data), run);
    Optional<Table> layer = run.settings().layer(ways.get(0));
    Scaling scaling =
        switch (ways.get(0)) {
          case CALIBRATION -> new Calibration(series, layer.orElseThrow(), run);
          case ADULTS -> AdultParameters.ofTable(layer.orElseThrow(), series, run);
          default -> AdultParameters.ofFecundity(run.number(Option.DAILY_FECUNDITY), run);
        };
    boolean simulated = layer.filter(YearTable::isSimulated).isPresent();
    TableBuilder table =
        new TableBuilder("biomass")
            .columns(Long.class, "year")
            .columns(Double.class, "ssb_t", "ssb_se_t")
            .columns(String.class, "flags");
    List<Integer> extrapolated = new ArrayList<>();
    for (EggSeries.Year year : series) {
      Scaling.Biomass biomass = scaling.of(year);
      Set<String> flags = new LinkedHashSet<>(year.flags());
      if (simulated) {
        flags.add(Flag.SIMULATED.code());
      }
      flags.add(Flag.DOUBTFUL_SCALING.code());
      if (biomass.extrapolated()) {
        flags.add(Flag.EXTRAPOLATED.code());
        extrapolated.add(year.year());
      }
      table.row(List.of(year.year(), biomass.tonnes(), biomass.errorT(), String.join(";", flags)));
    }
    run.explain(series.stream().flatMap(year -> year.flags().stream()).toList());
    if (!extrapolated.isEmpty()) {
      run.notice(Flag.EXTRAPOLATED.explanation(Years.named(extrapolated)));
    }
    run.notice(
        "Warning (flag doubtful_scaling, every row): "
            + Flag.DOUBTFUL_SCALING.meaning()
            + ". The stock ranges beyond the survey, and its spawning dates and fecundity vary.");
    return table.build();
  }
}
