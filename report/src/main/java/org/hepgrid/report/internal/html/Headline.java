package org.hepgrid.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Table;

/** How much the weighting matters, in plain words: the engine's summary, read aloud. */
final class Headline {
  private static final String RATIO = "median_ratio_to_voronoi";
  private static final double ROUNDING = 1e-9;

  /** Troughs that differ by less than this factor are not worth a sentence. */
  private static final double NOTABLY_SHALLOWER = 1.25;

  private Headline() {}

  /** The finding, then any sentences that add to it. */
  static List<String> of(Result result) {
    Table summary = result.attachment("summary");
    int equal = rowsOf(summary, "equal").findFirst().orElseThrow();
    double ratio = summary.number(equal, RATIO);
    if (Double.isNaN(ratio)) {
      return List.of("Every area-weighted estimate is zero, so there is no ratio to compare.");
    }
    String reference = result.attachment("weightings").text(0, "title");
    Table compare = result.table();
    double[] ratios =
        rowsOf(compare, "equal")
            .mapToDouble(row -> compare.number(row, "ratio_to_voronoi"))
            .filter(Double::isFinite)
            .toArray();
    boolean several = ratios.length > 1;
    List<String> sentences = new ArrayList<>();
    sentences.add(
        format(
            "Giving every station the same weight yields %.2f times the area-weighted estimate%s.",
            ratio, several ? ", in the median survey" : ""));
    if (several) {
      sentences.add(
          format(
              "Equal weights give more in %d of the %d surveys whose area-weighted (%s) estimate is not zero.",
              Arrays.stream(ratios).filter(one -> one > 1 + ROUNDING).count(),
              ratios.length,
              reference));
    }
    DoubleSummaryStatistics others =
        IntStream.range(1, summary.size())
            .filter(row -> row != equal)
            .mapToDouble(row -> summary.number(row, RATIO))
            .summaryStatistics();
    sentences.add(
        format(
            "The other weightings give %.2f to %.2f times %s's%s.",
            others.getMin(),
            others.getMax(),
            reference,
            several ? ", again as medians" : " estimate"));

    double shallower = summary.number(equal, "trough_share") / summary.number(0, "trough_share");
    if (Double.isFinite(shallower) && shallower > NOTABLY_SHALLOWER) {
      sentences.add(
          format(
              "Equal weights also hide part of the fall from the peak: as a share of that peak, their trough is %.1f times %s's.",
              shallower, reference));
    }
    return sentences;
  }

  private static IntStream rowsOf(Table table, String weighting) {
    return IntStream.range(0, table.size())
        .filter(row -> table.text(row, "weights").equals(weighting));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
