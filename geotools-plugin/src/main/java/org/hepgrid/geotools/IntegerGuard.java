package org.hepgrid.geotools;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;

/**
 * GeoServer types a GeoJSON attribute by its first feature, so 0 then 2.5 arrive as 0 and 2, and
 * lines 80 then 83.3 as 80 and 83. The loss cannot be seen from here; a measurement that arrives as
 * integers can.
 */
final class IntegerGuard {
  static final String FLAG = "integer_input";

  private static final Pattern MEASUREMENT =
      Pattern.compile(
          "line|station|lon.*|lat.*|[xy]|.*haul.*|shf|.*sorted|temp.*|sst|t_degc|.*_size|.*10m2|eggs|larvae",
          Pattern.CASE_INSENSITIVE);

  private IntegerGuard() {}

  /** A warning for each measurement that the features hold as integers. */
  static List<String> warnings(Table features, Settings settings) {
    String value = settings.text(Option.VALUE).orElse("");
    List<String> warnings = new ArrayList<>();
    for (int column = 0; column < features.columns().size(); column++) {
      String name = features.columns().get(column);
      if (features.type(column) == Long.class
          && (name.equalsIgnoreCase(value)
              || MEASUREMENT.matcher(role(name, settings)).matches())) {
        warnings.add(
            "Warning: attribute "
                + name
                + " arrived as integers; if it was sent as GeoJSON, GeoServer may have cut its"
                + " decimals off, so send the text as dataText.");
      }
    }
    return warnings;
  }

  /** The role that the user mapped an attribute to, or else its own name. */
  private static String role(String name, Settings settings) {
    Matcher mapping =
        Pattern.compile("(?i)(\\w+) *= *" + Pattern.quote(name) + " *(,|$)")
            .matcher(settings.text(Option.COLUMN).orElse(""));
    return mapping.find() ? mapping.group(1) : name;
  }
}
