package org.hepgrid.eggs.internal.larvae;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the northern anchovy goes by. */
public final class AnchovyNames {
  /** Its scientific name. */
  public static final String SCIENTIFIC = "Engraulis mordax";

  /** Its names, CalCOFI's code and its ITIS number, in lower case. */
  public static final Set<String> ALL =
      Set.of("engraulis mordax", "northern anchovy", "anchovy", "31", "161828");

  private AnchovyNames() {}

  /** Whether two names are one species'. */
  public static boolean areOneSpecies(String first, String second) {
    return first.equalsIgnoreCase(second)
        || ALL.containsAll(
            List.of(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT)));
  }
}
