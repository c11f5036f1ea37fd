package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;

/** Reads a table of parameters, which starts a fit or stands in for one. Methot's fill its gaps. */
final class GivenParameters {
  static final String NATURAL = "natural_mortality";
  static final String MACKEREL = "mackerel_mortality";

  private final Map<String, Double> values = new HashMap<>();
  private final Map<String, Double> published = new HashMap<>();
  private final StockData data;
  private final Run run;

  GivenParameters(Inputs inputs, StockData data) {
    this.data = data;
    run = inputs.run;
    Table printed = Examples.printed(Kind.PARAMETERS);
    for (int row = 0; row < printed.size(); row++) {
      Line line = new Line(printed, row, -1);
      published.put(label(line), line.number("value"));
    }
    Map<String, Term> terms = new HashMap<>();
    Parameters.slots(data.size()).forEach(s -> terms.put(s.label(data.firstYear()), s.term()));
    List<String> names = new ArrayList<>(List.of(NATURAL, MACKEREL));
    Arrays.stream(Term.values()).forEach(term -> names.add(term.key()));
    Map<String, Line> claimed = new HashMap<>();
    for (Line line : inputs.of(Kind.PARAMETERS)) {
      line.oneOf("parameter", names, name -> name);
      String label = label(line);
      line.claim(claimed, label, "parameter");
      Term term = terms.get(label);
      if (term != null) {
        // A fit may end a shade past a limit, and its output must read back.
        keep(line, term.least / 1.1, term.most * 1.1, inputs);
      } else if (label.equals(NATURAL) || label.equals(MACKEREL)) {
        keep(line, label.equals(NATURAL) ? 0.01 : 0, 5, inputs);
      } else if (label.matches(Term.RECRUITMENT_1E9.key() + " \\d{4}")) {
        inputs.use(line, false, Observations.OUTSIDE);
      } else {
        throw line.error("of", "the model has no parameter '" + label + "'.");
      }
    }
  }

  /** From the flags, or else the table, or else Methot's. */
  Mortality mortality() {
    return new Mortality(
        run.optionalNumber(Option.NATURAL_MORTALITY).orElse(valueOf(NATURAL)),
        run.optionalNumber(Option.MACKEREL_MORTALITY).orElse(valueOf(MACKEREL)));
  }

  /** The parameters to run as they stand. Only the last recruitment may be absent. */
  Parameters fixed() {
    List<Parameters.Slot> slots = Parameters.slots(data.size());
    List<String> absent = new ArrayList<>();
    List<String> borrowed = new ArrayList<>();
    for (Parameters.Slot slot : slots.subList(0, slots.size() - 1)) {
      if (!values.containsKey(label(slot))) {
        (slot.term().countsFish() ? absent : borrowed).add(label(slot));
      }
    }
    if (!absent.isEmpty()) {
      throw new InputException(
          "--no-fit needs a table of parameter,of,value that gives " + Phrases.some(absent) + ".");
    }
    if (!borrowed.isEmpty()) {
      run.notice("Methot's (1989) values stand in for " + Phrases.some(borrowed) + ".");
    }
    return Parameters.of(
        data.size(),
        slot ->
            slot.term().countsFish()
                ? values.getOrDefault(label(slot), Double.NaN)
                : valueOf(label(slot)));
  }

  /**
   * Where a fit starts. Numbers not given are those of a steady stock that can bear the landings.
   */
  Parameters start(Model model) {
    double mostT =
        data.years().stream()
            .mapToDouble(
                year -> Arrays.stream(year.landingsT()).flatMapToDouble(Arrays::stream).sum())
            .max()
            .orElseThrow();
    double measuredT =
        data.readings(Index.EPM).stream().mapToDouble(StockData.Reading::value).average().orElse(0);
    // 10⁹ recruits a year keep up about 20,000 t.
    double recruits = Math.max(1e-3, Math.max(measuredT, 5 * mostT) / 20_000);
    List<Parameters.Slot> free = model.estimable();
    return Parameters.of(
        data.size(),
        slot -> {
          if (!slot.term().countsFish()) {
            return valueOf(label(slot));
          }
          double age = slot.term() == Term.RECRUITMENT_1E9 ? 0 : slot.item() + 0.5;
          double steady = recruits * Math.exp(-model.mortality().base() * age);
          return free.contains(slot) ? values.getOrDefault(label(slot), steady) : Double.NaN;
        });
  }

  private void keep(Line line, double least, double most, Inputs inputs) {
    Field.require(line.table(), "value");
    if (inputs.use(line, line.has("value"), "no value")) {
      double value = line.number("value");
      if (value < least || value > most) {
        throw line.error(
            "value",
            String.format(Locale.ROOT, "%s must be from %.2g to %.2g.", label(line), least, most));
      }
      values.put(label(line), value);
    }
  }

  private double valueOf(String label) {
    return values.getOrDefault(label, published.getOrDefault(label, Double.NaN));
  }

  private String label(Parameters.Slot slot) {
    return slot.label(data.firstYear());
  }

  private static String label(Line line) {
    return (line.code("parameter") + " " + line.code("of")).strip();
  }
}
