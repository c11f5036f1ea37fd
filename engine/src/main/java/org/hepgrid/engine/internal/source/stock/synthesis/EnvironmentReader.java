package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Notice;
import org.hepgrid.stock.internal.synthesis.TemperatureIndex;

/** Reads each year's temperature and chub mackerel. */
final class EnvironmentReader {
  private final NavigableMap<Integer, Double> temperaturesC = new TreeMap<>();
  private final Map<Integer, InputRow> rowOfYear = new HashMap<>();
  private final SynthesisRows inputs;

  EnvironmentReader(SynthesisRows inputs, LandingsReader landings) {
    this.inputs = inputs;
    Map<String, InputRow> claimed = new HashMap<>();
    List<InputRow> rows =
        inputs.required(SynthesisInput.ENVIRONMENT, "year,temperature_c,mackerel_t");
    for (InputRow row : rows) {
      row.claim(claimed, Integer.toString(row.year()), "year");
      if (row.has("temperature_c")) {
        double temperatureC = row.number("temperature_c");
        if (temperatureC < 5 || temperatureC > 30) {
          throw row.error(
              "temperature_c",
              Notice.of(
                  "synthesis_temperature_out_of_range",
                  "the temperature of {year} must be from 5 to 30 degrees Celsius.",
                  row.year()));
        }
        temperaturesC.put(row.year(), temperatureC);
        rowOfYear.put(row.year(), row);
      }
    }
    List<Integer> gaps =
        IntStream.rangeClosed(landings.firstYear(), landings.lastYear())
            .filter(year -> !has(year))
            .boxed()
            .toList();
    if (!gaps.isEmpty()) {
      throw new InputException(
          "synthesis_temperature_gap",
          "{source} has a gap: no temperature for {years}, and every year of landings needs one.",
          rows.get(0).table().name(),
          gaps);
    }
  }

  boolean has(int calendarYear) {
    return temperaturesC.containsKey(calendarYear);
  }

  double temperatureC(int calendarYear) {
    return temperaturesC.getOrDefault(calendarYear, Double.NaN);
  }

  double indexC(int calendarYear) {
    return TemperatureIndex.of(temperaturesC, calendarYear);
  }

  double mackerelT(int calendarYear) {
    InputRow row = rowOfYear.get(calendarYear);
    if (row == null || Field.find(row.table(), "mackerel_t").isEmpty()) {
      inputs.journal.notice(
          "synthesis_no_mackerel",
          "With no column mackerel_t, no mackerel add to natural mortality.");
      return 0;
    }
    if (!row.has("mackerel_t")) {
      throw row.error(
          "mackerel_t",
          Notice.of(
              "synthesis_mackerel_gap", "a gap: {year} has no biomass of mackerel.", calendarYear));
    }
    return row.notNegative("mackerel_t", "the mackerel of " + calendarYear);
  }
}
