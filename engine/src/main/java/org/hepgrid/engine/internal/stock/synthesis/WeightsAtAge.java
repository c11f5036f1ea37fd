package org.hepgrid.engine.internal.stock.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hepgrid.engine.Table;

/**
 * Reads weights and fecundities at age. A year's own row comes before one for every year, and that
 * before Methot's means. Within each, a quarter with no row takes the other of its half-year.
 */
final class WeightsAtAge {
  static final String SURVEY = "survey_weight_g";
  static final String FECUNDITY = "fecundity_eggs_per_g";
  private static final List<String> QUANTITIES =
      List.of(of(Source.US_FISHERY), of(Source.MEXICO_FISHERY), SURVEY, FECUNDITY);

  private final Map<String, Line> given = new HashMap<>();
  private final Map<String, Line> published = new HashMap<>();
  private final Inputs inputs;

  WeightsAtAge(Inputs inputs) {
    this.inputs = inputs;
    for (Line line : inputs.of(Kind.WEIGHTS)) {
      line.claim(given, key(line), "quantity");
      inputs.use(line, false, "weights for a year or quarter that needs none");
    }
    Table means = Examples.printed(Kind.WEIGHTS);
    for (int row = 0; row < means.size(); row++) {
      Line line = new Line(means, row, -1);
      published.put(key(line), line);
    }
  }

  static String of(Source fishery) {
    return fishery.key() + "_weight_g";
  }

  double[] get(String quantity, int calendarYear, int quarter) {
    Optional<Line> own =
        find(given, quantity, quarter, Integer.toString(calendarYear))
            .or(() -> find(given, quantity, quarter, ""));
    own.ifPresentOrElse(
        inputs::use,
        () ->
            inputs.run.notice(
                "Where no row gives " + quantity + ", Methot's (1989) means stand in."));
    Line line = own.or(() -> find(published, quantity, quarter, "")).orElseThrow();
    double[] values = new double[Ages.COUNT];
    for (int age = Ages.youngest(quarter); age < Ages.COUNT; age++) {
      values[age] = line.number("age" + age);
      if (values[age] <= 0) {
        throw line.error("age" + age, quantity + " must be above 0.");
      }
    }
    double overMethots =
        values[Ages.COUNT - 1]
            / find(published, quantity, quarter, "").orElseThrow().number("age5");
    if (!quantity.equals(FECUNDITY) && (overMethots < 0.1 || overMethots > 10)) {
      inputs.run.notice(
          "Warning: "
              + quantity
              + " is under a tenth or over ten times Methot's for the anchovy. It must be in grams.");
    }
    return values;
  }

  private static Optional<Line> find(
      Map<String, Line> lines, String quantity, int quarter, String year) {
    int other = quarter % 2 == 0 ? quarter - 1 : quarter + 1;
    return Optional.ofNullable(lines.get(key(quantity, quarter, year)))
        .or(() -> Optional.ofNullable(lines.get(key(quantity, other, year))));
  }

  private static String key(Line line) {
    return key(
        line.oneOf("quantity", QUANTITIES, name -> name),
        line.quarter(),
        line.has("year") ? Integer.toString(line.year()) : "");
  }

  private static String key(String quantity, int quarter, String year) {
    return quantity + " in quarter " + quarter + (year.isEmpty() ? "" : " of " + year);
  }
}
