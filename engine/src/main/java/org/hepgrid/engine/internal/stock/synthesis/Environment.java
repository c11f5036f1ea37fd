package org.hepgrid.engine.internal.stock.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.table.Field;

/** Reads each year's temperature and chub mackerel. */
final class Environment {
  private final NavigableMap<Integer, Double> temperaturesC = new TreeMap<>();
  private final Map<Integer, Line> lines = new HashMap<>();
  private final Inputs inputs;

  Environment(Inputs inputs, Landings landings) {
    this.inputs = inputs;
    Map<String, Line> claimed = new HashMap<>();
    List<Line> rows = inputs.required(Kind.ENVIRONMENT, "year,temperature_c,mackerel_t");
    for (Line line : rows) {
      line.claim(claimed, Integer.toString(line.year()), "year");
      if (line.has("temperature_c")) {
        double temperatureC = line.number("temperature_c");
        if (temperatureC < 5 || temperatureC > 30) {
          throw line.error(
              "temperature_c",
              "the temperature of " + line.year() + " must be from 5 to 30 degrees Celsius.");
        }
        temperaturesC.put(line.year(), temperatureC);
        lines.put(line.year(), line);
      }
    }
    List<String> gaps =
        IntStream.rangeClosed(landings.firstYear(), landings.lastYear())
            .filter(year -> !has(year))
            .mapToObj(Integer::toString)
            .toList();
    if (!gaps.isEmpty()) {
      throw new InputException(
          "%s has a gap: no temperature for %s, and every year of landings needs one."
              .formatted(rows.get(0).table().name(), Phrases.some(gaps)));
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
    Line line = lines.get(calendarYear);
    if (line == null || Field.find(line.table(), "mackerel_t").isEmpty()) {
      inputs.run.notice("With no column mackerel_t, no mackerel add to natural mortality.");
      return 0;
    }
    if (!line.has("mackerel_t")) {
      throw line.error("mackerel_t", "a gap: " + calendarYear + " has no biomass of mackerel.");
    }
    return line.notNegative("mackerel_t", "the mackerel of " + calendarYear);
  }
}
