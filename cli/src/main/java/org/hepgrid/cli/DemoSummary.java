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
  private final Table poisson;

  DemoSummary(Table nets, Table voronoi, Table equal, Table poisson) {
    truthOfSurvey = bySurvey(nets, "true_p0");
    this.voronoi = voronoi;
    this.equal = equal;
    this.poisson = poisson;
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            """
            These catches are SIMULATED. They say nothing about any real stock.

            Egg production (p0) in eggs per 10 m2 per day, with Voronoi weights and with equal ones:

            year  season  stations   true_p0        p0        se  equal_p0  flags
            """);
    Map<String, Double> equalOfSurvey = bySurvey(equal, "p0");
    for (int row = 0; row < voronoi.size(); row++) {
      String survey = survey(voronoi, row);
      String line =
          String.format(
              Locale.ROOT,
              "%-4s  %-6s  %8s  %8.1f  %8.1f  %8.1f  %8.1f  %s",
              voronoi.text(row, "year"),
              voronoi.text(row, "season"),
              voronoi.text(row, "stations"),
              truthOfSurvey.getOrDefault(survey, Double.NaN),
              voronoi.number(row, "p0"),
              voronoi.number(row, "se"),
              equalOfSurvey.getOrDefault(survey, Double.NaN),
              voronoi.text(row, "flags"));
      text.append(line.stripTrailing()).append('\n');
    }
    return text
        + String.format(
            Locale.ROOT,
            """

            Estimate divided by truth, the median of %d surveys:
              equal weights                   %.2f
              Voronoi weights                 %.2f
              Voronoi weights, --fit poisson  %.2f
            Stations crowd near the coast, where this stock spawns. Equal weights count that water
            too heavily; Voronoi weights give each station the area that it stands for.
            The default fit of the larval curve, on logarithms, drops empty length classes, which
            biases it too. The Poisson fit keeps them.
            """,
            voronoi.size(),
            medianRatioToTruth(equal),
            medianRatioToTruth(voronoi),
            medianRatioToTruth(poisson));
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
