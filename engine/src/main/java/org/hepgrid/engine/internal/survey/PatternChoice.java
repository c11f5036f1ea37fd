package org.hepgrid.engine.internal.survey;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.shapefiles.StationPattern;
import org.jspecify.annotations.Nullable;

/** Which CalCOFI stations a survey keeps, by exact line and station. */
public enum PatternChoice {
  CORE("core", StationPattern.CORE),
  STATIONS_75("75", StationPattern.STATIONS_75),
  STATIONS_113("113", StationPattern.STATIONS_113),
  SCCOOS("sccoos", StationPattern.SCCOOS),
  ALL("all", null);

  private final String key;
  private final @Nullable StationPattern pattern;

  PatternChoice(String key, @Nullable StationPattern pattern) {
    this.key = key;
    this.pattern = pattern;
  }

  /** The words that name the patterns. */
  public static List<String> keys() {
    return Arrays.stream(values()).map(choice -> choice.key).toList();
  }

  /** The pattern that a word names. */
  public static PatternChoice named(String word) {
    for (PatternChoice choice : values()) {
      if (choice.key.equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw new InputException(
        "There is no pattern '" + word + "'; it can be: " + String.join(", ", keys()));
  }

  /** The patterns that the user gave to single cruises. */
  public static List<PatternChoice> ofListedCruises(Run run) {
    return SurveyPlan.of(run).cruises().stream()
        .flatMap(cruise -> Stream.ofNullable(cruise.pattern()))
        .toList();
  }

  /** Whether a place is kept. One with no line and station is off the grid, where none applies. */
  public boolean keeps(Place place) {
    LineStation station = place.grid();
    return pattern == null || station == null || pattern.contains(station);
  }

  /** Whether it keeps every station that another does. */
  public boolean includes(PatternChoice other) {
    return this == ALL || (other != ALL && stations().containsAll(other.stations()));
  }

  /** Its stations; none for {@link #ALL}. */
  public List<LineStation> stations() {
    return pattern == null ? List.of() : pattern.stations();
  }

  /** The reason for leaving out what it does not keep. */
  public String reason() {
    return "not at a station of pattern '" + key + "'";
  }
}
