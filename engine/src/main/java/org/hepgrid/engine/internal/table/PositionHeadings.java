package org.hepgrid.engine.internal.table;

import java.util.List;
import org.hepgrid.engine.Settings;

/** Finds the pair of columns that place a row, before there is a table to ask. */
final class PositionHeadings {
  private static final List<List<Role>> PAIRS =
      List.of(
          List.of(Role.LONGITUDE, Role.LATITUDE),
          List.of(Role.X, Role.Y),
          List.of(Role.LINE, Role.STATION));

  private PositionHeadings() {}

  /** The places of the two columns among the headings; none if they have no such pair. */
  static int[] find(List<String> headings, Settings settings) {
    List<String> keys = headings.stream().map(ColumnNames::key).toList();
    for (List<Role> pair : PAIRS) {
      int first = indexOf(pair.get(0), headings, keys, settings);
      int second = first < 0 ? -1 : indexOf(pair.get(1), headings, keys, settings);
      if (second >= 0) {
        return new int[] {first, second};
      }
    }
    return new int[0];
  }

  private static int indexOf(
      Role role, List<String> headings, List<String> keys, Settings settings) {
    for (String name : ColumnMapping.namesOf(role, settings)) {
      int at = keys.indexOf(ColumnNames.key(name));
      if (at >= 0) {
        return at;
      }
    }
    for (int at = 0; at < keys.size(); at++) {
      if (keys.get(at).contains(role == Role.LATITUDE ? "lat" : "lon")
          && DegreeHeading.of(headings.get(at)).namesDegreesOf(role)) {
        return at;
      }
    }
    return -1;
  }
}
