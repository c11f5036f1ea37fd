package org.hepgrid.survey;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.internal.Decimals;
import org.locationtech.jts.geom.Point;

/**
 * The tows that make one estimate.
 *
 * @param key the values that tell it from the others of its series, such as a year and a season;
 *     empty if all the data is one survey
 */
public record Survey(List<Object> key, List<Tow> tows) {
  /** Copies the lists. */
  public Survey {
    key = List.copyOf(key);
    tows = List.copyOf(tows);
  }

  /** A survey with a name. */
  public static Survey of(String name, List<Tow> tows) {
    return new Survey(List.of(name), tows);
  }

  /**
   * A survey of points, each with a value. NaN is a value that is not known.
   *
   * @param points x east and y north
   * @throws DataException if the values are not one for each point, or a point cannot be in that
   *     system
   */
  public static Survey of(
      String name, List<Point> points, double[] values, CoordinateSystem system) {
    if (points.size() != values.length) {
      throw new DataException(
          "values_unmatched",
          "There are {points} points and {values} values.",
          points.size(),
          values.length);
    }
    return of(
        name,
        IntStream.range(0, values.length)
            .mapToObj(k -> Tow.of(Place.of(points.get(k), system), values[k]))
            .toList());
  }

  /** How users name it: its key with hyphens between, as in "1998-spring". */
  public String id() {
    return key.isEmpty()
        ? "the survey"
        : key.stream()
            .map(part -> part instanceof Double number ? Decimals.format(number) : part.toString())
            .collect(Collectors.joining("-"));
  }
}
