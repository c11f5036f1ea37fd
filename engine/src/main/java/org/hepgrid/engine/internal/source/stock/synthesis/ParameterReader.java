package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Notice;
import org.hepgrid.stock.internal.synthesis.GivenParameters;
import org.hepgrid.stock.internal.synthesis.NaturalMortality;
import org.hepgrid.stock.internal.synthesis.ParameterKind;
import org.hepgrid.stock.internal.synthesis.ParameterValues;
import org.hepgrid.stock.internal.synthesis.StockData;

/** Reads a table of {@code parameter,of,value}. */
public final class ParameterReader {
  public static final String NATURAL = "natural_mortality";
  public static final String MACKEREL = "mackerel_mortality";

  private ParameterReader() {}

  /** Methot's parameters alone, but for his recruitments. */
  public static GivenParameters published() {
    return overPublished(Map.of(), Map.of());
  }

  /** The given parameters of a stock, with Methot's behind them. */
  public static GivenParameters read(SynthesisRows inputs, StockData data) {
    Map<String, ParameterValues.Slot> slots = new HashMap<>();
    ParameterValues.slots(data.size()).forEach(s -> slots.put(s.label(data.firstYear()), s));
    List<String> names = new ArrayList<>(List.of(NATURAL, MACKEREL));
    Arrays.stream(ParameterKind.values()).forEach(kind -> names.add(kind.key()));
    Map<String, InputRow> claimed = new HashMap<>();
    Map<ParameterValues.Slot, Double> given = new HashMap<>();
    Map<String, Double> mortalities = new HashMap<>();
    for (InputRow row : inputs.of(SynthesisInput.PARAMETERS)) {
      row.oneOf("parameter", names, name -> name);
      String label = label(row);
      row.claim(claimed, label, "parameter");
      ParameterValues.Slot slot = slots.get(label);
      if (slot != null) {
        value(row, slot.kind().lowerLimit(), slot.kind().upperLimit(), inputs)
            .ifPresent(value -> given.put(slot, value));
      } else if (label.equals(NATURAL) || label.equals(MACKEREL)) {
        value(row, label.equals(NATURAL) ? 0.01 : 0, 5, inputs)
            .ifPresent(value -> mortalities.put(label, value));
      } else if (label.matches(ParameterKind.RECRUITMENT_1E9.key() + " \\d{4}")) {
        inputs.journal.account().leaveOut(row.number(), SynthesisRows.OUTSIDE);
      } else {
        throw row.error(
            "of",
            Notice.of(
                "synthesis_unknown_parameter", "the model has no parameter '{parameter}'.", label));
      }
    }
    return overPublished(given, mortalities);
  }

  private static GivenParameters overPublished(
      Map<ParameterValues.Slot, Double> given, Map<String, Double> mortalities) {
    Map<String, Double> values = new HashMap<>();
    MethotTables.rows(SynthesisInput.PARAMETERS)
        .forEach(row -> values.put(label(row), row.number("value")));
    values.putAll(mortalities);
    Function<String, Double> valueOf = label -> Objects.requireNonNull(values.get(label));
    return new GivenParameters(
        Map.copyOf(given),
        ParameterValues.slots(0).stream()
            .collect(
                Collectors.toUnmodifiableMap(slot -> slot, slot -> valueOf.apply(slot.label(0)))),
        new NaturalMortality(valueOf.apply(NATURAL), valueOf.apply(MACKEREL)));
  }

  private static OptionalDouble value(
      InputRow row, double least, double most, SynthesisRows inputs) {
    Field.require(row.table(), "value");
    if (!inputs.use(row, row.has("value"), SynthesisRows.NO_VALUE)) {
      return OptionalDouble.empty();
    }
    double value = row.number("value");
    if (value < least || value > most) {
      throw row.error(
          "value",
          Notice.of(
              "synthesis_parameter_out_of_range",
              "{parameter} must be from {least:.2g} to {most:.2g}.",
              label(row),
              least,
              most));
    }
    return OptionalDouble.of(value);
  }

  private static String label(InputRow row) {
    return (row.code("parameter") + " " + row.code("of")).strip();
  }
}
