package org.hepgrid.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Table;

/**
 * A stock synthesis: its biomass and recruits, and its fit to each kind of data; or its profile.
 */
final class SynthesisChart {
  private static final double ROW_PT = 150;
  private static final int MOST_PLOTS = 8;

  private SynthesisChart() {}

  static Chart of(Result result) {
    Table table = result.table();
    if (!table.columns().contains("flags")) {
      throw new InputException(
          "example_input_has_no_chart",
          "An example's input has no chart. Leave out {@table} or {@chart}.");
    }
    return result.settings().text(Option.PROFILE).orElseThrow().equals("true")
        ? profile(Rows.of(table))
        : fit(result);
  }

  private static Chart fit(Result result) {
    Rows stock = Rows.of(result.attachment("biomass"));
    Map<String, Rows> indices = Rows.of(result.attachment("index-fit")).by("index");
    List<Plot> plots = new ArrayList<>();
    plots.add(
        new Plot(
            "Recruits on 1 July",
            Axis.years(),
            Axis.linear("Billions of fish"),
            List.of(
                Trace.line(
                    "", Trace.BLUE, stock.numbers("year"), stock.numbers("recruits_jul1_1e9")))));
    indices.forEach((name, rows) -> plots.add(index(name, rows)));
    Rows ages = Rows.of(result.attachment("age-fit"));
    ages.by("source").forEach((source, rows) -> plots.add(ages(source, rows)));
    List<Chart.Row> rows = new ArrayList<>(List.of(Chart.Row.of(200, biomass(stock))));
    for (int at = 0; at < plots.size(); at += 2) {
      rows.add(new Chart.Row(ROW_PT, 2, plots.subList(at, Math.min(plots.size(), at + 2))));
    }
    return new Chart(
        "Stock synthesis",
        result.summary().isEmpty() ? "The given parameters, not fitted" : result.summary().get(0),
        stock.isSimulated(),
        rows,
        "In the panels of indices, points are observed and lines are the model's."
            + (ages.isEmpty()
                ? " There are no age compositions."
                : " In those of ages, a point is one age in one sample."));
  }

  private static Plot biomass(Rows stock) {
    double[] years = stock.numbers("year");
    List<Trace> traces = new ArrayList<>();
    traces.add(Trace.line("Total", Trace.GREY, years, stock.numbers("total_biomass_t")).dashed());
    if (stock.flagged("not_fitted").isEmpty() && stock.flagged("not_converged").isEmpty()) {
      traces.add(
          Trace.intervals(
              "95% interval",
              Trace.BLUE,
              years,
              stock.numbers("spawning_lower95_t"),
              stock.numbers("spawning_upper95_t")));
    }
    traces.add(Trace.line("Spawning", Trace.BLUE, years, stock.numbers("spawning_biomass_t")));
    if (stock.table().columns().contains("true_spawning_biomass_t")) {
      traces.add(
          Trace.rings(
              "True spawning", Trace.ORANGE, years, stock.numbers("true_spawning_biomass_t")));
    }
    return new Plot("Biomass on 15 February", Axis.years(), Axis.linear("Tonnes"), traces);
  }

  private static Plot index(String name, Rows rows) {
    double[] years = rows.numbers("year");
    return new Plot(
        name.equals("sonar") ? "Sonar" : name.toUpperCase(Locale.ROOT),
        Axis.years(),
        Axis.log(name.equals("epm") ? "Tonnes" : "The index's unit"),
        List.of(
            Trace.line("", Trace.BLUE, years, rows.numbers("expected")),
            Trace.points("", Trace.ORANGE, years, rows.numbers("observed"))));
  }

  private static Plot ages(String source, Rows rows) {
    return new Plot(
        "Ages: " + source.replace("us_", "US ").replace("mexico_", "Mexican "),
        Axis.linear("Expected share"),
        Axis.linear("Observed share"),
        List.of(
            Trace.points(
                "", Trace.ORANGE, rows.numbers("expected_share"), rows.numbers("observed_share")),
            Trace.curve("", Trace.BLUE, 0, 1, share -> share)));
  }

  private static Chart profile(Rows fits) {
    List<Plot> plots = new ArrayList<>();
    fits.by("emphasis").forEach((emphasis, rows) -> plots.add(likelihoods(emphasis, rows)));
    return new Chart(
        "Stock synthesis: likelihood by natural mortality",
        "A line for each mortality that a million tonnes of mackerel add",
        fits.isSimulated(),
        new Grid(plots, MOST_PLOTS).rows(),
        "Lower is better. A ring marks a fit that has not converged.");
  }

  private static Plot likelihoods(String emphasis, Rows rows) {
    double best = Arrays.stream(rows.numbers("total_log_l")).max().orElseThrow();
    Function<Rows, double[]> loss =
        some -> Arrays.stream(some.numbers("total_log_l")).map(total -> best - total).toArray();
    List<Trace> traces = new ArrayList<>();
    int line = 0;
    for (Map.Entry<String, Rows> own : rows.by("mackerel_mortality").entrySet()) {
      int colour = Trace.COLOURS.get(line++);
      double[] mortalities = own.getValue().numbers("natural_mortality");
      traces.add(Trace.line(own.getKey(), colour, mortalities, loss.apply(own.getValue())));
      traces.add(Trace.points("", colour, mortalities, loss.apply(own.getValue())));
    }
    Rows stuck = rows.flagged("not_converged");
    traces.add(Trace.rings("", Trace.GREY, stuck.numbers("natural_mortality"), loss.apply(stuck)));
    return new Plot(
        "Emphasis " + emphasis.replaceAll("\\.0$", ""),
        Axis.linear("Natural mortality (per year)"),
        Axis.linear("ln L below the best"),
        traces);
  }
}
