package org.hepgrid.engine.internal.frame;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.tessellation.Region;

/** A frame's outline from the user's limits of line and station. */
final class GridLimits {
  private static final String NUMBER = "(-?\\d{1,3}(?:\\.\\d+)?)";
  private static final Pattern PAIR = Pattern.compile(NUMBER + " *, *" + NUMBER);

  private record Span(double from, double to) {}

  private GridLimits() {}

  /** The outline, if limits were given. */
  static Optional<PolygonLayer> from(Run run) {
    boolean hasLines = run.optionalText(Option.LINES).isPresent();
    boolean hasStations = run.optionalText(Option.STATIONS).isPresent();
    if (!hasLines && !hasStations) {
      return Optional.empty();
    }
    if (hasLines != hasStations || run.settings().layer(Option.FRAME).isPresent()) {
      throw new InputException(
          "A frame comes from both --lines and --stations, or else from --frame.");
    }
    Span lines = span(Option.LINES, run);
    Span stations = span(Option.STATIONS, run);
    LineStation from = new LineStation(lines.from, stations.from);
    LineStation to = new LineStation(lines.to, stations.to);
    String name =
        "the frame of lines "
            + run.text(Option.LINES)
            + " and stations "
            + run.text(Option.STATIONS);
    try {
      return Optional.of(
          new PolygonLayer(
              name, CoordinateSystem.wgs84(), Region.partsOf(CoreFrame.block(from, to))));
    } catch (IllegalArgumentException e) {
      throw new InputException("Cannot draw " + name + ": " + e.getMessage(), e);
    }
  }

  private static Span span(Option option, Run run) {
    Matcher pair = PAIR.matcher(run.text(option));
    if (pair.matches()) {
      Span span = new Span(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)));
      if (span.from < span.to) {
        return span;
      }
    }
    throw new InputException(
        "--"
            + option.key()
            + " takes two rising numbers, such as 80,90, not '"
            + run.text(option)
            + "'.");
  }
}
