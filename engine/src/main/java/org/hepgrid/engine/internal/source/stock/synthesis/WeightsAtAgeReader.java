package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.synthesis.AgeGroups;
import org.hepgrid.stock.internal.synthesis.AgeSource;
import org.hepgrid.stock.internal.synthesis.StockData;

/**
 * Reads weights and fecundities at age. A year's own row comes before one for every year, and that
 * before Methot's means. Within each, a quarter with no row takes the other of its half-year.
 */
public final class WeightsAtAgeReader {
  private static final String SURVEY = "survey_weight_g";
  private static final String FECUNDITY = "fecundity_eggs_per_g";
  private static final List<String> QUANTITIES =
      List.of(of(AgeSource.US_FISHERY), of(AgeSource.MEXICO_FISHERY), SURVEY, FECUNDITY);

  private final Map<String, InputRow> given = new HashMap<>();
  private final Map<String, InputRow> published = new HashMap<>();
  private final Journal journal;

  WeightsAtAgeReader(List<InputRow> rows, Journal journal) {
    this.journal = journal;
    for (InputRow row : rows) {
      row.claim(given, key(row), "quantity");
      journal
          .account()
          .leaveOut(
              row.number(),
              "synthesis_row_weights_unneeded",
              "weights for a year or quarter that needs none");
    }
    MethotTables.rows(SynthesisInput.WEIGHTS).forEach(row -> published.put(key(row), row));
  }

  /** Methot's means, for every quarter. */
  public static StockData.WeightsAtAge published() {
    return new WeightsAtAgeReader(List.of(), new Journal()).in(0, (quarter, fishery) -> true);
  }

  /** A year's weights. A fishery needs them only for the quarters in which it lands fish. */
  StockData.WeightsAtAge in(int calendarYear, BiPredicate<Integer, AgeSource> landsFish) {
    double[][][] fisheryG =
        new double[AgeGroups.QUARTERS][AgeSource.FISHERIES.size()][AgeGroups.COUNT];
    for (int quarter = 1; quarter <= AgeGroups.QUARTERS; quarter++) {
      for (AgeSource fishery : AgeSource.FISHERIES) {
        if (landsFish.test(quarter, fishery)) {
          fisheryG[quarter - 1][fishery.slot] = get(of(fishery), calendarYear, quarter);
        }
      }
    }
    return new StockData.WeightsAtAge(
        fisheryG, get(SURVEY, calendarYear, 1), get(FECUNDITY, calendarYear, 1));
  }

  private double[] get(String quantity, int calendarYear, int quarter) {
    InputRow methots = find(published, quantity, quarter, "").orElseThrow();
    Optional<InputRow> own =
        find(given, quantity, quarter, Integer.toString(calendarYear))
            .or(() -> find(given, quantity, quarter, ""));
    if (own.isPresent()) {
      journal.account().use(own.get().number());
    } else {
      journal.flagEveryResult(
          Flag.BORROWED_VALUES,
          Notice.of(
              "synthesis_weights_borrowed",
              "Where no row gives {quantity}, Methot's (1989) means stand in.",
              quantity));
    }
    InputRow row = own.orElse(methots);
    double[] values = new double[AgeGroups.COUNT];
    for (int age = AgeGroups.youngest(quarter); age < AgeGroups.COUNT; age++) {
      values[age] = row.number("age" + age);
      if (values[age] <= 0) {
        throw row.error(
            "age" + age,
            Notice.of("synthesis_weight_not_positive", "{quantity} must be above 0.", quantity));
      }
    }
    double overMethots = values[AgeGroups.OLDEST] / methots.number("age5");
    if (!quantity.equals(FECUNDITY) && (overMethots < 0.1 || overMethots > 10)) {
      journal.flagEveryResult(
          Flag.DOUBTFUL_WEIGHTS,
          Notice.of(
              "synthesis_weights_doubtful",
              "Warning: {quantity} is under a tenth or over ten times Methot's for the anchovy. It must be in grams.",
              quantity));
    }
    return values;
  }

  private static String of(AgeSource fishery) {
    return fishery.key() + "_weight_g";
  }

  private static Optional<InputRow> find(
      Map<String, InputRow> rows, String quantity, int quarter, String year) {
    int other = quarter % 2 == 0 ? quarter - 1 : quarter + 1;
    return Optional.ofNullable(rows.get(key(quantity, quarter, year)))
        .or(() -> Optional.ofNullable(rows.get(key(quantity, other, year))));
  }

  private static String key(InputRow row) {
    return key(
        row.oneOf("quantity", QUANTITIES, name -> name),
        row.quarter(),
        row.has("year") ? Integer.toString(row.year()) : "");
  }

  private static String key(String quantity, int quarter, String year) {
    return quantity + " in quarter " + quarter + (year.isEmpty() ? "" : " of " + year);
  }
}
