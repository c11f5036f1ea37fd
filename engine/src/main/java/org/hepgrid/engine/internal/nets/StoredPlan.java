package org.hepgrid.engine.internal.nets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;

/**
 * The settings that chose a prepared layer's nets and filed them under their years and seasons, as
 * {@code months=winter=2;utc-offset=0}. A run on the layer takes them up, so its surveys are the
 * layer's.
 */
final class StoredPlan {
  static final String COLUMN = "plan";

  private static final List<Option> OPTIONS =
      List.of(
          Option.PATTERN,
          Option.MONTHS,
          Option.CRUISES,
          Option.UTC_OFFSET,
          Option.GEARS,
          Option.SIDES);

  private StoredPlan() {}

  /** The settings that the user gave; empty if none. */
  static String format(Run run) {
    StringJoiner plan = new StringJoiner(";");
    for (Option option : OPTIONS) {
      if (run.settings().given().contains(option)) {
        plan.add(option.key() + "=" + run.text(option));
      }
    }
    return plan.toString();
  }

  /**
   * Takes up each stored setting that the user has not given anew.
   *
   * @return the cautions that every net of the layers then carries
   */
  static Set<Flag> adopt(List<Table> layers, Set<String> gears, Run run) {
    Map<Map<Option, String>, String> placeByPlan = plansOf(layers);
    Set<Flag> cautions = EnumSet.noneOf(Flag.class);
    for (Map<Option, String> plan : placeByPlan.keySet()) {
      plan.forEach(
          (option, stored) -> {
            if (asksForMore(option, plan, run)) {
              cautions.add(Flag.NARROW_LAYER);
              run.notice(
                  "Warning: the layer was prepared with --%s %s, so it lacks nets that this run asks for. Prepare it again with the wider choice."
                      .formatted(option.key(), stored));
            } else if (option == Option.GEARS && !NetTables.gearsIn(stored).equals(gears)) {
              // They are not taken up: they may include ring nets, which only one method can
              // correct.
              run.notice(
                  "The layer was prepared with --gears %s. Those that count here are %s, unless --gears names others."
                      .formatted(stored, String.join(",", new TreeSet<>(gears))));
            }
          });
    }
    OPTIONS.stream()
        .filter(option -> option != Option.GEARS)
        .forEach(option -> takeUp(option, placeByPlan, run));
    return cautions;
  }

  private static void takeUp(Option option, Map<Map<Option, String>, String> placeByPlan, Run run) {
    Map<String, String> placeByText = new LinkedHashMap<>();
    placeByPlan.forEach(
        (plan, place) -> placeByText.putIfAbsent(plan.getOrDefault(option, ""), place));
    boolean isGiven = run.settings().given().contains(option);
    if (!isGiven && placeByText.size() > 1) {
      throw new InputException(
          "%s were prepared with different --%s. Give it here too, or prepare their tables together."
              .formatted(String.join(" and ", placeByText.values()), option.key()));
    }
    placeByText.remove("");
    for (String stored : placeByText.keySet()) {
      String prepared = "The layer was prepared with --" + option.key() + " " + stored;
      if (!isGiven) {
        run.assume(option, stored);
        run.notice(prepared + ", which holds here too.");
      } else if (!stored.equals(run.text(option))) {
        run.notice(prepared + "; " + run.text(option) + " holds here, for the nets that it kept.");
      }
    }
  }

  /** Each plan, and the first row that has it. */
  private static Map<Map<Option, String>, String> plansOf(List<Table> layers) {
    Map<Map<Option, String>, String> placeByPlan = new LinkedHashMap<>();
    for (Table layer : layers) {
      Field plan = Field.find(layer, COLUMN).orElse(null);
      Set<String> seen = new HashSet<>();
      for (int row = 0; plan != null && row < layer.size(); row++) {
        if (seen.add(plan.text(row))) {
          placeByPlan.putIfAbsent(parse(plan, row), layer.name() + ", " + layer.locate(row));
        }
      }
    }
    return placeByPlan;
  }

  private static Map<Option, String> parse(Field plan, int row) {
    Map<Option, String> settings = new EnumMap<>(Option.class);
    for (String entry : plan.text(row).split(";", -1)) {
      Option option =
          OPTIONS.stream()
              .filter(known -> entry.startsWith(known.key() + "="))
              .findAny()
              .orElse(null);
      if (option != null) {
        settings.put(option, entry.substring(option.key().length() + 1));
      } else if (!entry.isEmpty()) {
        throw plan.error(row, "'" + entry + "' is not a setting that prepare writes");
      }
    }
    return settings;
  }

  private static boolean asksForMore(Option option, Map<Option, String> plan, Run run) {
    String stored = plan.getOrDefault(option, "");
    boolean isGiven = run.settings().given().contains(option);
    return switch (option) {
      case PATTERN -> {
        List<PatternChoice> asked = new ArrayList<>();
        if (isGiven) {
          asked.add(PatternChoice.named(run.text(option)));
        }
        if (!run.optionalText(Option.CRUISES).orElse("").equals(plan.get(Option.CRUISES))) {
          asked.addAll(PatternChoice.ofListedCruises(run));
        }
        yield !asked.stream().allMatch(PatternChoice.named(stored)::includes);
      }
      case GEARS ->
          isGiven && !NetTables.gearsIn(stored).containsAll(NetTables.gearsIn(run.text(option)));
      case SIDES -> isGiven && run.text(option).equals("both") && !stored.equals("both");
      default -> false;
    };
  }
}
