package org.hepgrid.engine.internal.command.output;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hepgrid.crs.CoordinateSystem;

/**
 * A PROJ string for a table's cell. Text that starts with a plus gains an apostrophe in CSV, lest a
 * spreadsheet run it, and then no other program reads it. So it starts with {@code type=crs}, which
 * PROJ, GDAL and R's sf all take.
 */
public final class ProjectionCell {
  private ProjectionCell() {}

  /** A system in its own unit. */
  public static String of(CoordinateSystem system) {
    return Pattern.compile("\\s+")
        .splitAsStream(system.projString().strip())
        .map(word -> word.startsWith("+") ? word : "+" + word)
        .filter(word -> !word.equals("+type=crs"))
        .collect(Collectors.joining(" ", "type=crs ", ""));
  }

  /** The same plane in kilometres. */
  public static String inKm(CoordinateSystem plane) {
    return of(plane).replaceAll(" \\+(units|to_meter)=\\S+", "") + " +units=km";
  }
}
