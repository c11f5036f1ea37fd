package org.hepgrid.engine.internal.source.stock.synthesis;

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
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.synthesis.AgeGroups;
import org.hepgrid.stock.internal.synthesis.AgeSource;

/** Reads the landings. A row with no quarter is a year's, and goes half to quarters 2 and 4. */
final class LandingsReader {
  private final NavigableMap<Integer, double[][]> byYear = new TreeMap<>();

  LandingsReader(SynthesisRows inputs) {
    Map<String, InputRow> claimed = new HashMap<>();
    Map<AgeSource, NavigableMap<Integer, InputRow>> listed = new EnumMap<>(AgeSource.class);
    for (InputRow row :
        inputs.required(SynthesisInput.LANDINGS, "year,quarter,source,landings_t")) {
      AgeSource fishery = row.oneOf("source", AgeSource.FISHERIES, AgeSource::key);
      String whose = fishery.key() + " in " + row.year();
      double landedT = row.notNegative("landings_t", "the landings of " + whose);
      double[][] year = byYear.computeIfAbsent(row.year(), any -> none());
      listed.computeIfAbsent(fishery, any -> new TreeMap<>()).put(row.year(), row);
      for (int quarter = 1; quarter <= AgeGroups.QUARTERS; quarter++) {
        if (!row.has("quarter") || row.quarter() == quarter) {
          row.claim(claimed, named(fishery, row.year(), quarter), "year");
          double share = row.has("quarter") ? 1 : (quarter % 2 == 0 ? 0.5 : 0);
          year[quarter - 1][fishery.slot] = share * landedT;
        }
      }
      if (!row.has("quarter")) {
        inputs.journal.notice(
            "synthesis_landings_without_quarter",
            "Landings with no quarter go half to quarter 2 and half to quarter 4.");
      }
    }
    listed.forEach((fishery, years) -> checkGaps(fishery, years, inputs.journal));
    listed.forEach(
        (fishery, years) ->
            noteMissingQuarters(fishery, years.keySet(), claimed.keySet(), inputs.journal));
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

  private void checkGaps(
      AgeSource fishery, NavigableMap<Integer, InputRow> years, Journal journal) {
    List<Integer> gaps =
        IntStream.rangeClosed(years.firstKey(), lastYear())
            .filter(year -> !years.containsKey(year))
            .boxed()
            .toList();
    if (!gaps.isEmpty()) {
      throw new InputException(
          "synthesis_landings_gap",
          "{source} has a gap: no landings of {fishery} in {years}. Give 0 for a year without fishing.",
          years.firstEntry().getValue().table().name(),
          fishery.key(),
          gaps);
    }
    if (years.firstKey() > firstYear()) {
      journal.notice(
          "synthesis_fishery_starts_late",
          "The landings of {fishery} are taken as 0 before {year}.",
          fishery.key(),
          years.firstKey());
    }
  }

  /** A quarter that a fishery lists in some years and not in others may have been lost. */
  private static void noteMissingQuarters(
      AgeSource fishery, Set<Integer> years, Set<String> listed, Journal journal) {
    for (int quarter = 1; quarter <= AgeGroups.QUARTERS; quarter++) {
      List<Integer> missing = new ArrayList<>();
      for (int year : years) {
        if (!listed.contains(named(fishery, year, quarter))) {
          missing.add(year);
        }
      }
      if (!missing.isEmpty() && missing.size() < years.size()) {
        journal.flagEveryResult(
            Flag.MISSING_LANDINGS,
            Notice.of(
                "synthesis_quarter_missing",
                "Warning: {fishery} has no row for quarter {quarter} of {years}. Those landings are taken as 0.",
                fishery.key(),
                quarter,
                missing));
      }
    }
  }

  private static String named(AgeSource fishery, int year, int quarter) {
    return fishery.key() + " in " + year + ", quarter " + quarter;
  }

  private static double[][] none() {
    return new double[AgeGroups.QUARTERS][AgeSource.FISHERIES.size()];
  }
}
