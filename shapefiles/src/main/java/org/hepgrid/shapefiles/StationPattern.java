package org.hepgrid.shapefiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hepgrid.crs.LineStation;

/** CalCOFI's standard sets of stations. */
@SuppressWarnings("ImmutableEnumChecker") // The collections are unmodifiable copies.
public enum StationPattern {
  /** The 66 stations of lines 76.7 to 93.3, off southern California. */
  CORE("stations-core.dbf"),
  /** The core and inshore stations. */
  STATIONS_75("stations-75.dbf"),
  /** The 75 stations, and 38 more on lines 60 to 73.3, north to Point Reyes. */
  STATIONS_113("stations-113.dbf"),
  /** The 9 inshore stations of the Southern California Coastal Ocean Observing System. */
  SCCOOS("stations-sccoos.dbf");

  private final List<LineStation> stations;
  private final Set<LineStation> members;

  StationPattern(String file) {
    double[] lines = DbfReader.column(file, "line");
    double[] numbers = DbfReader.column(file, "station");
    List<LineStation> rows = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      rows.add(new LineStation(lines[i], numbers[i]));
    }
    stations = List.copyOf(rows);
    members = Set.copyOf(rows);
  }

  /** The stations, by line and then station. The list is unmodifiable. */
  public List<LineStation> stations() {
    return stations;
  }

  /** Whether exactly this line and station belong to the pattern: 93.3 is not 93.33. */
  public boolean contains(LineStation position) {
    return members.contains(position);
  }
}
