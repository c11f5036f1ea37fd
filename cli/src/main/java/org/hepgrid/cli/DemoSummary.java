package org.hepgrid.cli;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;

/** Sets the demo's estimates beside the truth, for a person to read. */
final class DemoSummary {
  private final Map<String, Double> truthOfSurvey;
  private final Table voronoi;
  private final Table equal;
  private final Table steady;

  DemoSummary(Table nets, Table steady, Table voronoi, Table equal) {
    truthOfSurvey = bySurvey(nets, "true_p0");
    this.voronoi = voronoi;
    this.equal = equal;
    this.steady = steady;
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            """
            These catches are SIMULATED. They say nothing about any real stock.

            Egg production (p0) in eggs per 10 m2 per day: by the steady method, with its 95% interval,
            and by the paper's, with Voronoi weights and with equal ones:

            year  season  stations   true_p0  steady_p0  lower95  upper95  paper_p0  equal_p0  flags
            """);
    Map<String, Double> paperOfSurvey = bySurvey(voronoi, "p0");
    Map<String, Double> equalOfSurvey = bySurvey(equal, "p0");
    for (int row = 0; row < steady.size(); row++) {
      String survey = survey(steady, row);
      String line =
          String.format(
              Locale.ROOT,
              "%-4s  %-6s  %8s  %8.1f  %9.1f  %7.1f  %7.1f  %8.1f  %8.1f  %s",
              steady.text(row, "year"),
              steady.text(row, "season"),
              steady.text(row, "stations"),
              truthOfSurvey.getOrDefault(survey, Double.NaN),
              steady.number(row, "p0"),
              steady.number(row, "lower95"),
              steady.number(row, "upper95"),
              paperOfSurvey.getOrDefault(survey, Double.NaN),
              equalOfSurvey.getOrDefault(survey, Double.NaN),
              steady.text(row, "flags"));
      text.append(line.stripTrailing()).append('\n');
    }
    return text
        + String.format(
            Locale.ROOT,
            """

            Estimate divided by truth, the median of %d surveys:
              --method steady                      %.2f
              the paper's method, Voronoi weights  %.2f
              the paper's method, equal weights    %.2f
            Stations crowd near the coast, where this stock spawns. Equal weights count that water
            too heavily; Voronoi weights give each station the area that it stands for.
            The paper fits the larval curve on logarithms, which drops empty length classes and
            biases it too. The steady method keeps them, and shares egg mortality among surveys.
            """,
            voronoi.size(),
            medianRatioToTruth(steady),
            medianRatioToTruth(voronoi),
            medianRatioToTruth(equal));
  }

  private double medianRatioToTruth(Table series) {
    double[] ratios =
        IntStream.range(0, series.size())
            .mapToDouble(
                row ->
                    series.number(row, "p0")
                        / truthOfSurvey.getOrDefault(survey(series, row), Double.NaN))
            .toArray();
    Arrays.sort(ratios);
    return (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
  }

  private static Map<String, Double> bySurvey(Table table, String column) {
    Map<String, Double> values = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      values.put(survey(table, row), table.number(row, column));
    }
    return values;
  }

  private static String survey(Table table, int row) {
    return table.text(row, "year") + "-" + table.text(row, "season");
  }
}
