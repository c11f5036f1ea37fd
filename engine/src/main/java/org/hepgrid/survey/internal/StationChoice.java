package org.hepgrid.survey.internal;

import java.util.Arrays;
import java.util.List;
import org.hepgrid.crs.LineStation;
import org.hepgrid.notice.DataException;
import org.hepgrid.shapefiles.StationPattern;
import org.hepgrid.survey.Place;
import org.jspecify.annotations.Nullable;

/** Which CalCOFI stations a survey keeps, by exact line and station. */
public enum StationChoice {
  CORE("core", StationPattern.CORE),
  STATIONS_75("75", StationPattern.STATIONS_75),
  STATIONS_113("113", StationPattern.STATIONS_113),
  SCCOOS("sccoos", StationPattern.SCCOOS),
  ALL("all", null);

  private final String key;
  private final @Nullable StationPattern pattern;

  StationChoice(String key, @Nullable StationPattern pattern) {
    this.key = key;
    this.pattern = pattern;
  }

  /** The word that names it. */
  public String key() {
    return key;
  }

  /** The words that name the patterns. */
  public static List<String> keys() {
    return Arrays.stream(values()).map(choice -> choice.key).toList();
  }

  /** The pattern that a word names. */
  public static StationChoice named(String word) {
    for (StationChoice choice : values()) {
      if (choice.key.equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw new DataException(
        "no_such_pattern", "There is no pattern '{name}'; it can be: {patterns}", word, keys());
  }

  /** Whether a place is kept. One with no line and station is off the grid, where none applies. */
  public boolean keeps(Place place) {
    LineStation station = place.grid();
    return pattern == null || station == null || pattern.contains(station);
  }

  /** Whether it keeps every station that another does. */
  public boolean includes(StationChoice other) {
    return this == ALL || (other != ALL && stations().containsAll(other.stations()));
  }

  /** Its stations; none for {@link #ALL}. */
  public List<LineStation> stations() {
    return pattern == null ? List.of() : pattern.stations();
  }
}
