package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.settings;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real files against the appendix of NOAA SWFSC 2016. The other figures are METHOD.md's. */
class NoaaTablesTest {
  private static final double HALF_A_PRINTED_DIGIT = 0.005;

  private static List<Table> read(String... paths) {
    return Tables.read(Stream.of(paths).map(Shared.folder()::resolve).toList());
  }

  private static Map<String, Double> bySurvey(Table table, String column) {
    Map<String, Double> values = new TreeMap<>();
    for (int row = 0; row < table.size(); row++) {
      values.put(
          table.text(row, "year") + "-" + table.text(row, "season"), table.number(row, column));
    }
    return values;
  }

  private static Map<String, Double> printed(String table, String column) {
    return bySurvey(
        Tables.typed(read("tables/noaa2016-appendix-" + table + ".csv").get(0)), column);
  }

  /** The values of the surveys that the other series has too. */
  private static double[] inCommon(Map<String, Double> series, Map<String, Double> other) {
    return series.entrySet().stream()
        .filter(survey -> other.containsKey(survey.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .toArray();
  }

  private static double rankCorrelation(Map<String, Double> ours, Map<String, Double> theirs) {
    return new SpearmansCorrelation().correlation(inCommon(ours, theirs), inCommon(theirs, ours));
  }

  @ParameterizedTest
  @ValueSource(strings = {"starboard", "auto"})
  void table3IsReproducedWhereTheFilesAreWhole(String sides) {
    List<Table> files =
        read(
            "calcofi/anchovy/erdCalCOFItows.csv",
            "calcofi/anchovy/erdCalCOFIstns.csv",
            "calcofi/anchovy/erdCalCOFIeggcnt.csv",
            "calcofi/inshore");
    Table ours =
        Analysis.INSHORE.run(files, settings(Option.SIDES, sides, Option.ZEROS, "all")).table();
    for (String column : List.of("mean", "se")) {
      Map<String, Double> computed = bySurvey(ours, "total_" + column);
      Map<String, Double> printed = printed("table3", column);
      for (String survey :
          List.of(
              "2007-spring",
              "2014-spring",
              "2015-spring",
              "2008-winter",
              "2009-winter",
              "2010-winter",
              "2011-winter")) {
        assertThat(computed.get(survey))
            .as("%s %s", survey, column)
            .isCloseTo(printed.get(survey), within(HALF_A_PRINTED_DIGIT));
      }
    }
    Map<String, Double> means = bySurvey(ours, "total_mean");
    assertThat(inCommon(means, printed("table3", "mean"))).hasSize(18);
    assertThat(rankCorrelation(means, printed("table3", "mean"))).isCloseTo(0.99, within(0.005));
  }

  /** The docs give these figures, and must change if they do. */
  @Test
  void table2IsNot() {
    Map<String, Double> ours =
        bySurvey(Analysis.HEP.run(read("calcofi/anchovy"), settings()).table(), "p0");
    Map<String, Double> theirs = printed("table2", "mean");
    double[] ratios =
        theirs.keySet().stream()
            .filter(ours::containsKey)
            .mapToDouble(survey -> theirs.get(survey) / ours.get(survey))
            .toArray();
    assertThat(ratios).hasSize(52);
    assertThat(new Median().evaluate(ratios)).isCloseTo(3.9, within(0.05));
    assertThat(rankCorrelation(ours, theirs)).isCloseTo(0.53, within(0.005));
  }
}
