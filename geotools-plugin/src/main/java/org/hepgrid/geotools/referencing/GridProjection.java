package org.hepgrid.geotools.referencing;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.jspecify.annotations.Nullable;

/**
 * {@link CalcofiGrid} as a GeoTools projection: x = line and y = station, or upright, x = −station
 * and y = −3·line.
 *
 * <p>A GeoTools projection gives metres, so one grid unit stands for {@link #METRES_PER_STATION},
 * and the system's unit divides that out again. The ellipsoid of the WKT has no effect.
 */
final class GridProjection extends MapProjection {
  /** Four nautical miles. As the unit, it lets a renderer work out a map's scale. */
  static final double METRES_PER_STATION = 7408;

  private static final long serialVersionUID = 1L;
  private static final double STATIONS_PER_LINE = 3;

  private final boolean upright;

  GridProjection(ParameterValueGroup values, boolean upright) {
    super(values);
    this.upright = upright;
  }

  @Override
  public ParameterDescriptorGroup getParameterDescriptors() {
    return GridProvider.PARAMETERS;
  }

  @Override
  public ParameterValueGroup getParameterValues() {
    ParameterValueGroup values = super.getParameterValues();
    values.parameter(GridProvider.UPRIGHT.getName().getCode()).setValue(upright ? 1.0 : 0.0);
    return values;
  }

  @Override
  protected Point2D transformNormalized(
      double longitudeRad, double latitudeRad, @Nullable Point2D target)
      throws ProjectionException {
    if (Double.isNaN(longitudeRad) || Double.isNaN(latitudeRad)) {
      return set(target, Double.NaN, Double.NaN);
    }
    try {
      LonLat position = new LonLat(Math.toDegrees(longitudeRad), Math.toDegrees(latitudeRad));
      Point2D axes = toAxes(CalcofiGrid.toLineStation(position));
      return set(target, axes.getX() / unitsPerRadius(), axes.getY() / unitsPerRadius());
    } catch (IllegalArgumentException offTheGrid) {
      throw new ProjectionException(offTheGrid.getMessage(), offTheGrid);
    }
  }

  @Override
  protected Point2D inverseTransformNormalized(double x, double y, @Nullable Point2D target)
      throws ProjectionException {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return set(target, Double.NaN, Double.NaN);
    }
    try {
      LonLat position = CalcofiGrid.toLonLat(fromAxes(x * unitsPerRadius(), y * unitsPerRadius()));
      return set(
          target, Math.toRadians(position.longitudeDeg()), Math.toRadians(position.latitudeDeg()));
    } catch (IllegalArgumentException offTheGrid) {
      throw new ProjectionException(offTheGrid.getMessage(), offTheGrid);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridProjection that && upright == that.upright && super.equals(that);
  }

  @Override
  public int hashCode() {
    return 31 * super.hashCode() + Boolean.hashCode(upright);
  }

  private Point2D toAxes(LineStation position) {
    return upright
        ? new Point2D.Double(-position.station(), -STATIONS_PER_LINE * position.line())
        : new Point2D.Double(position.line(), position.station());
  }

  private LineStation fromAxes(double x, double y) {
    return upright ? new LineStation(-y / STATIONS_PER_LINE, -x) : new LineStation(x, y);
  }

  /** The base class works on an Earth of radius 1. */
  private double unitsPerRadius() {
    return globalScale / METRES_PER_STATION;
  }

  private static Point2D set(@Nullable Point2D target, double x, double y) {
    Point2D point = target == null ? new Point2D.Double() : target;
    point.setLocation(x, y);
    return point;
  }
}
