package org.hepgrid.engine.internal.nets;

import java.util.List;
import java.util.StringJoiner;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;

/**
 * The settings that filed a prepared layer's nets under their years and seasons, as {@code
 * months=winter=2;utc-offset=0}. A run on the layer takes them up, so its surveys are the layer's.
 */
final class StoredPlan {
  static final String COLUMN = "plan";

  private static final List<Option> OPTIONS =
      List.of(Option.PATTERN, Option.MONTHS, Option.CRUISES, Option.UTC_OFFSET);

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

  /** Takes up each stored setting that the user has not given anew. */
  static void adopt(Field plan, int row, Run run) {
    for (String entry : plan.text(row).split(";", -1)) {
      Option option =
          OPTIONS.stream()
              .filter(known -> entry.startsWith(known.key() + "="))
              .findAny()
              .orElse(null);
      if (option == null && !entry.isEmpty()) {
        throw plan.error(row, "'" + entry + "' is not a setting that prepare writes");
      }
      if (option != null && !run.settings().given().contains(option)) {
        run.assume(option, entry.substring(option.key().length() + 1));
        run.notice(
            "The layer was prepared with --"
                + option.key()
                + " "
                + run.text(option)
                + ", which holds here too.");
      }
    }
  }
}
