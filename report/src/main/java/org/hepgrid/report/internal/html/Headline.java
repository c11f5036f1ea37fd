package org.hepgrid.report.internal.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Table;

/** How much the weighting matters, in plain words: the engine's summary, read aloud. */
final class Headline {
  private static final String RATIO = "median_ratio_to_voronoi";

  /** A slope nearer to 1 than this is not worth a sentence. */
  private static final double HYPERSTABLE_BELOW = 0.9;

  private Headline() {}

  /** The finding, then any sentences that add to it. */
  static List<String> of(Result result) {
    Table summary = result.attachment("summary");
    int equal = rowsOf(summary, "equal").findFirst().orElseThrow();
    double ratio = summary.number(equal, RATIO);
    if (Double.isNaN(ratio)) {
      return List.of("Every area-weighted estimate is zero, so there is no ratio to compare.");
    }
    Table compare = result.table();
    DoubleSummaryStatistics ratios =
        rowsOf(compare, "equal")
            .mapToDouble(row -> compare.number(row, "ratio_to_voronoi"))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean several = ratios.getCount() > 1;
    List<String> sentences = new ArrayList<>();
    sentences.add(
        format(
            "Weighting stations equally gives %.2f times the estimate that weighting them by area gives%s.",
            ratio, several ? ", in the median survey" : ""));
    if (several) {
      sentences.add(
          format(
              "Over the %d surveys whose area-weighted (Voronoi) estimate is not zero, that ratio runs from %.2f to %.2f.",
              ratios.getCount(), ratios.getMin(), ratios.getMax()));
    }
    DoubleSummaryStatistics others =
        IntStream.range(1, summary.size())
            .filter(row -> row != equal)
            .mapToDouble(row -> summary.number(row, RATIO))
            .summaryStatistics();
    sentences.add(
        format(
            "The other weightings give %.2f to %.2f times Voronoi's%s.",
            others.getMin(), others.getMax(), several ? ", again as medians" : " estimate"));
    double slope = summary.number(equal, "log_slope");
    if (slope > 0 && slope < HYPERSTABLE_BELOW) {
      sentences.add(
          format(
              "Equal weights also hide part of each fall: where Voronoi's estimate falls 10-fold, theirs falls about %.1f-fold.",
              Math.pow(10, slope)));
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
