package org.hepgrid.engine.internal.survey;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation.When;
import org.hepgrid.engine.internal.survey.SurveyPlan.ListedCruise;
import org.hepgrid.engine.internal.survey.SurveyPlan.Slot;

/**
 * Sorts observations into a survey for each year and season. A season's survey is every cruise that
 * has a kept observation in the season's months, on all its ships and in all its months.
 */
public final class Seasons {
  private final SurveyPlan plan;
  private final PatternChoice pattern;
  private final Function<Observation, When> whenOf;
  private final Run run;

  /** Reads the settings; the pattern holds for every cruise that is not listed with its own. */
  public Seasons(PatternChoice pattern, Function<Observation, When> whenOf, Run run) {
    plan = SurveyPlan.of(run);
    this.pattern = pattern;
    this.whenOf = whenOf;
    this.run = run;
  }

  /** The series; an observation that is in no survey is handed over with the reason. */
  public Series split(List<Observation> observations, BiConsumer<Observation, String> leftOut) {
    Map<String, List<Observation>> byCruise = new TreeMap<>();
    for (Observation observation : kept(observations, leftOut)) {
      byCruise
          .computeIfAbsent(whenOf.apply(observation).cruise(), any -> new ArrayList<>())
          .add(observation);
    }
    Map<Slot, List<Observation>> bySlot = new TreeMap<>(slotOrder());
    byCruise.forEach(
        (cruise, members) -> {
          Set<Slot> slots = slotsOf(cruise, members);
          slots.forEach(
              slot -> bySlot.computeIfAbsent(slot, any -> new ArrayList<>()).addAll(members));
          if (slots.isEmpty()) {
            String reason = "its cruise is in no survey (" + run.text(Option.MONTHS) + ")";
            members.forEach(member -> leftOut.accept(member, reason));
          } else if (slots.size() > 1) {
            run.notice("Cruise " + cruise + " is in more than one survey.");
          }
        });
    List<Survey> surveys = new ArrayList<>();
    bySlot.forEach(
        (slot, members) ->
            surveys.add(new Survey(List.of((long) slot.year(), slot.season()), members)));
    return new Series(Series.YEAR_AND_SEASON, surveys);
  }

  /** The observations that the pattern and the list of cruises keep. */
  public List<Observation> kept(
      List<Observation> observations, BiConsumer<Observation, String> leftOut) {
    Map<String, PatternChoice> patterns = new HashMap<>();
    for (ListedCruise cruise : plan.cruises()) {
      patterns.put(cruise.code(), Objects.requireNonNullElse(cruise.pattern(), pattern));
    }
    boolean listedOnly = plan.cruises().stream().anyMatch(cruise -> cruise.slot() == null);
    Set<String> absent = new HashSet<>(patterns.keySet());
    List<Observation> kept = new ArrayList<>();
    for (Observation observation : observations) {
      String cruise = whenOf.apply(observation).cruise();
      PatternChoice own = patterns.getOrDefault(cruise, pattern);
      if (listedOnly && !patterns.containsKey(cruise)) {
        leftOut.accept(observation, "its cruise is not listed in --cruises");
      } else if (own.keeps(observation.place())) {
        kept.add(observation);
        absent.remove(cruise);
      } else {
        leftOut.accept(observation, own.reason());
      }
    }
    absent.stream()
        .sorted()
        .forEach(
            code -> run.notice("Warning: --cruises lists " + code + ", which has nothing to use."));
    return kept;
  }

  private Set<Slot> slotsOf(String cruise, List<Observation> members) {
    Set<Slot> slots = new HashSet<>();
    Set<Slot> taken = new HashSet<>();
    for (ListedCruise listed : plan.cruises()) {
      Slot slot = listed.slot();
      if (slot != null) {
        (listed.code().equals(cruise) ? slots : taken).add(slot);
      }
    }
    if (!slots.isEmpty()) {
      return slots;
    }
    for (Observation member : members) {
      YearMonth when = whenOf.apply(member).month();
      for (SurveyPlan.Season season : plan.seasons()) {
        if (season.holds(when.getMonthValue())) {
          slots.add(new Slot(season.yearOf(when.getYear(), when.getMonthValue()), season.name()));
        }
      }
    }
    slots.removeAll(taken);
    return slots;
  }

  private Comparator<Slot> slotOrder() {
    List<String> names = plan.seasons().stream().map(SurveyPlan.Season::name).toList();
    return Comparator.comparingInt(Slot::year)
        .thenComparingInt(
            slot -> names.contains(slot.season()) ? names.indexOf(slot.season()) : names.size())
        .thenComparing(Slot::season);
  }
}
