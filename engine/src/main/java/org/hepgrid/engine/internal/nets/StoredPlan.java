package org.hepgrid.engine.internal.nets;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.table.Field;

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
  static Set<Flag> adopt(List<Table> layers, Run run) {
    Map<Map<Option, String>, String> placeByPlan = plansOf(layers);
    Set<Flag> cautions = EnumSet.noneOf(Flag.class);
    for (Option option : OPTIONS) {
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
        String prepared = "layer was prepared with --" + option.key() + " " + stored;
        if (isGiven && asksForMore(option, stored, run)) {
          cautions.add(Flag.NARROW_LAYER);
          run.notice(
              "Warning: the "
                  + prepared
                  + ", so it lacks nets that this run asks for. Prepare it again without that flag.");
        } else if (isGiven) {
          if (!stored.equals(run.text(option))) {
            run.notice(
                "The "
                    + prepared
                    + "; "
                    + run.text(option)
                    + " holds here, for the nets that it kept.");
          }
        } else if (option == Option.GEARS) {
          // It may hold ring nets, which only one method can correct.
          run.notice("The " + prepared + ", and has no other nets.");
        } else {
          run.assume(option, stored);
          run.notice("The " + prepared + ", which holds here too.");
        }
      }
    }
    return cautions;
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

  private static boolean asksForMore(Option option, String stored, Run run) {
    String asked = run.text(option);
    return switch (option) {
      case PATTERN -> !PatternChoice.named(stored).includes(PatternChoice.named(asked));
      case GEARS -> !NetTables.gearsIn(stored).containsAll(NetTables.gearsIn(asked));
      case SIDES -> asked.equals("both") && !stored.equals("both");
      default -> false;
    };
  }
}
