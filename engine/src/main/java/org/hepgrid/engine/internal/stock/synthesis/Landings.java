package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;

/** Reads the landings. A row with no quarter is a year's, and goes half to quarters 2 and 4. */
final class Landings {
  private final NavigableMap<Integer, double[][]> byYear = new TreeMap<>();

  Landings(Inputs inputs) {
    Map<String, Line> claimed = new HashMap<>();
    Map<Source, NavigableMap<Integer, Line>> listed = new EnumMap<>(Source.class);
    for (Line line : inputs.required(Kind.LANDINGS, "year,quarter,source,landings_t")) {
      Source fishery = line.oneOf("source", Source.FISHERIES, Source::key);
      String whose = fishery.key() + " in " + line.year();
      double landedT = line.notNegative("landings_t", "the landings of " + whose);
      double[][] year = byYear.computeIfAbsent(line.year(), any -> none());
      listed.computeIfAbsent(fishery, any -> new TreeMap<>()).put(line.year(), line);
      for (int quarter = 1; quarter <= Ages.QUARTERS; quarter++) {
        if (!line.has("quarter") || line.quarter() == quarter) {
          line.claim(claimed, named(fishery, line.year(), quarter), "year");
          double share = line.has("quarter") ? 1 : (quarter % 2 == 0 ? 0.5 : 0);
          year[quarter - 1][fishery.slot] = share * landedT;
        }
      }
      if (!line.has("quarter")) {
        inputs.run.notice("Landings with no quarter go half to quarter 2 and half to quarter 4.");
      }
    }
    listed.forEach((fishery, years) -> checkGaps(fishery, years, inputs.run));
    listed.forEach(
        (fishery, years) ->
            noteMissingQuarters(fishery, years.keySet(), claimed.keySet(), inputs.run));
  }

  int firstYear() {
    return byYear.firstKey();
  }

  int lastYear() {
    return byYear.lastKey();
  }

  /** Tonnes by quarter and fishery. */
  double[][] in(int calendarYear) {
    return byYear.getOrDefault(calendarYear, none());
  }

  private void checkGaps(Source fishery, NavigableMap<Integer, Line> years, Run run) {
    List<String> gaps =
        IntStream.rangeClosed(years.firstKey(), lastYear())
            .filter(year -> !years.containsKey(year))
            .mapToObj(Integer::toString)
            .toList();
    if (!gaps.isEmpty()) {
      throw new InputException(
          "%s has a gap: no landings of %s in %s. Give 0 for a year without fishing."
              .formatted(
                  years.firstEntry().getValue().table().name(), fishery.key(), Phrases.some(gaps)));
    }
    if (years.firstKey() > firstYear()) {
      run.notice(
          "The landings of " + fishery.key() + " are taken as 0 before " + years.firstKey() + ".");
    }
  }

  /** A quarter that a fishery lists in some years and not in others may have been lost. */
  private static void noteMissingQuarters(
      Source fishery, Set<Integer> years, Set<String> listed, Run run) {
    for (int quarter = 1; quarter <= Ages.QUARTERS; quarter++) {
      List<String> missing = new ArrayList<>();
      for (int year : years) {
        if (!listed.contains(named(fishery, year, quarter))) {
          missing.add(Integer.toString(year));
        }
      }
      if (!missing.isEmpty() && missing.size() < years.size()) {
        run.notice(
            "Warning: %s has no row for quarter %d of %s. Those landings are taken as 0."
                .formatted(fishery.key(), quarter, Phrases.some(missing)));
      }
    }
  }

  private static String named(Source fishery, int year, int quarter) {
    return fishery.key() + " in " + year + ", quarter " + quarter;
  }

  private static double[][] none() {
    return new double[Ages.QUARTERS][Source.FISHERIES.size()];
  }
}
