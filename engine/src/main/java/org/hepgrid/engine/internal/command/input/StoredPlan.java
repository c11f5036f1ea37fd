package org.hepgrid.engine.internal.command.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.source.nets.NetLayer;
import org.hepgrid.engine.internal.source.nets.Nets;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.survey.internal.StationChoice;

/**
 * The settings that chose a prepared layer's nets and filed them under their years and seasons, as
 * {@code months=winter=2;utc-offset=0}. A run on the layer takes them up, so its surveys are the
 * layer's.
 */
final class StoredPlan {

  private static final List<Option> OPTIONS =
      List.of(
          Option.PATTERN,
          Option.MONTHS,
          Option.CRUISES,
          Option.UTC_OFFSET,
          Option.GEARS,
          Option.SIDES);

  private StoredPlan() {}

  /** The options that were set or inferred, and what became of the port nets. */
  static String format(OptionValues options, Map<Option, String> inferred, Nets nets) {
    StringJoiner plan = new StringJoiner(";");
    for (Option option : OPTIONS) {
      if (options.isSet(option) || inferred.containsKey(option)) {
        plan.add(option.key() + "=" + inferred.getOrDefault(option, options.text(option)));
      }
    }
    if (nets.lacksPortCounts() && !options.isSet(Option.SIDES)) {
      plan.add(NetLayer.SIDES_AUTO);
    }
    if (nets.hasPortNets()) {
      plan.add(NetLayer.PORTS_CHECKED);
    }
    return plan.toString();
  }

  /**
   * Takes up each stored setting that is not set anew.
   *
   * @param usualGears those that count unless the user names others
   */
  static void adopt(List<Table> layers, Set<String> usualGears, OptionValues.Builder options) {
    Set<String> gears =
        options.settings().text(Option.GEARS).map(PlanText::gears).orElse(usualGears);
    Map<Map<Option, String>, String> placeByPlan = plansOf(layers);
    for (Map<Option, String> plan : placeByPlan.keySet()) {
      plan.forEach(
          (option, stored) -> {
            if (asksForMore(option, plan, options.settings())) {
              options
                  .journal()
                  .flagEveryResult(
                      Flag.NARROW_LAYER,
                      Notice.of(
                          "layer_too_narrow",
                          "Warning: the layer was prepared with {=option} {stored}, so it lacks nets that this run asks for. Prepare it again with the wider choice.",
                          option.key(),
                          stored));
            } else if (option == Option.GEARS && !PlanText.gears(stored).equals(gears)) {
              // They are not taken up: they may include ring nets, which only one method can
              // correct.
              options
                  .journal()
                  .notice(
                      "layer_of_other_gears",
                      "The layer was prepared with {@gears} {stored}. Those that count here are {gears}, unless {@gears} names others.",
                      stored,
                      String.join(",", new TreeSet<>(gears)));
            }
          });
    }
    OPTIONS.stream()
        .filter(option -> option != Option.GEARS)
        .forEach(option -> takeUp(option, placeByPlan, options));
  }

  private static void takeUp(
      Option option, Map<Map<Option, String>, String> placeByPlan, OptionValues.Builder options) {
    Map<String, String> placeByText = new LinkedHashMap<>();
    placeByPlan.forEach((plan, place) -> placeByText.putIfAbsent(toTakeUp(option, plan), place));
    boolean isSet = options.isSet(option);
    if (!isSet && placeByText.size() > 1) {
      throw new InputException(
          "layers_of_other_plans",
          "{layers} were prepared with different {=option}. Give it here too, or prepare their tables together.",
          String.join(" and ", placeByText.values()),
          option.key());
    }
    placeByText.remove("");
    for (String stored : placeByText.keySet()) {
      String text = options.settings().text(option).orElse("");
      if (!isSet) {
        options.supply(option, stored, Settings.Origin.STORED);
        options
            .journal()
            .notice(
                "stored_setting_holds",
                "The layer was prepared with {=option} {stored}, which holds here too.",
                option.key(),
                stored);
      } else if (!stored.equals(text)) {
        options
            .journal()
            .notice(
                "stored_setting_replaced",
                "The layer was prepared with {=option} {stored}; {text} holds here, for the nets that it kept.",
                option.key(),
                stored,
                text);
      }
    }
  }

  /** Empty if there is nothing. A layer that names no sides serves the default ones too. */
  private static String toTakeUp(Option option, Map<Option, String> plan) {
    String stored = plan.getOrDefault(option, "");
    return option == Option.SIDES && option.defaultValue().orElseThrow().equals(stored)
        ? ""
        : stored;
  }

  /** Each plan, and the first row that has it. */
  private static Map<Map<Option, String>, String> plansOf(List<Table> layers) {
    Map<Map<Option, String>, String> placeByPlan = new LinkedHashMap<>();
    for (Table layer : layers) {
      Field plan = Field.find(layer, NetLayer.PLAN_COLUMN).orElse(null);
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
      } else if (!entry.isEmpty() && !entry.equals(NetLayer.PORTS_CHECKED)) {
        throw plan.error(
            row, "stored_setting_unknown", "'{entry}' is not a setting that prepare writes", entry);
      }
    }
    return settings;
  }

  private static boolean asksForMore(Option option, Map<Option, String> plan, Settings settings) {
    String text = settings.text(option).orElse("");
    String stored = plan.getOrDefault(option, "");
    boolean isGiven = settings.given().contains(option);
    return switch (option) {
      case PATTERN -> {
        List<StationChoice> asked = new ArrayList<>();
        if (isGiven) {
          asked.add(StationChoice.named(text));
        }
        String cruises = settings.text(Option.CRUISES).orElse("");
        if (!cruises.equals(plan.get(Option.CRUISES))) {
          PlanText.cruises(cruises).stream()
              .flatMap(cruise -> Stream.ofNullable(cruise.pattern()))
              .forEach(asked::add);
        }
        yield !asked.stream().allMatch(StationChoice.named(stored)::includes);
      }
      case GEARS -> isGiven && !PlanText.gears(stored).containsAll(PlanText.gears(text));
      case SIDES ->
          isGiven && !text.equals(stored) && (text.equals("both") || stored.equals("starboard"));
      default -> false;
    };
  }
}
