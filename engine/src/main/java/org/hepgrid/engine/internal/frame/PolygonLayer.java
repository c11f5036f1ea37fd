package org.hepgrid.engine.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.position.Systems;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.tessellation.Region;
import org.hepgrid.notice.internal.Decimals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** A user's polygons, checked, in their own coordinate system with x east and y north. */
record PolygonLayer(String name, CoordinateSystem system, List<Polygon> polygons) {

  private static final double MARGIN_DEG = 0.1;

  /** Reads every row; see {@link Systems#ofLayer} for the last argument. */
  static PolygonLayer read(Table layer, Run run, boolean givenServesOthers) {
    Systems.Axes axes = Systems.ofLayer(layer, run, givenServesOthers);
    List<Polygon> polygons = new ArrayList<>();
    for (int row = 0; layer.isLayer() && row < layer.size(); row++) {
      polygons.addAll(readRow(layer, row, axes, run));
    }
    if (polygons.isEmpty()) {
      throw new InputException(layer.name() + " holds no polygon.");
    }
    if (axes.system().isGeographic()) {
      double longitudeDeg = polygons.get(0).getEnvelopeInternal().centre().x;
      polygons.replaceAll(polygon -> Antimeridian.near(polygon, longitudeDeg));
    }
    return new PolygonLayer(layer.name(), axes.system(), polygons);
  }

  /** Each row as a layer of its own. */
  static List<PolygonLayer> readEach(Table layer, Run run, boolean givenServesOthers) {
    PolygonLayer whole = read(layer, run, givenServesOthers);
    Systems.Axes axes = Systems.ofLayer(layer, run, givenServesOthers);
    return IntStream.range(0, layer.size())
        .mapToObj(row -> new PolygonLayer(whole.name, whole.system, readRow(layer, row, axes, run)))
        .toList();
  }

  /**
   * The part near some polygons in degrees. A layer in degrees may span the world, and the far side
   * of it cannot be projected.
   */
  PolygonLayer around(Geometry degrees) {
    if (!system.isGeographic()) {
      return this;
    }
    List<Polygon> parts = Region.partsOf(degrees);
    double longitudeDeg = parts.get(0).getEnvelopeInternal().centre().x;
    Envelope window = new Envelope();
    for (Polygon part : parts) {
      window.expandToInclude(Antimeridian.near(part, longitudeDeg).getEnvelopeInternal());
    }
    window.expandBy(MARGIN_DEG);
    List<Polygon> pieces = new ArrayList<>();
    for (int turns = -1; turns <= 1; turns++) {
      Envelope turned = new Envelope(window);
      turned.translate(-360.0 * turns, 0);
      for (Polygon piece : Land.within(polygons, turned)) {
        pieces.add(Antimeridian.turned(piece, turns));
      }
    }
    return new PolygonLayer(name, system, pieces);
  }

  /** The bounding box, in the layer's own system. */
  Envelope bounds() {
    Envelope bounds = new Envelope();
    polygons.forEach(polygon -> bounds.expandToInclude(polygon.getEnvelopeInternal()));
    return bounds;
  }

  /** The middle of the bounding box. */
  LonLat centre() {
    Coordinate centre = bounds().centre();
    return system.toLonLat(
        system.isGeographic() ? Math.IEEEremainder(centre.x, 360) : centre.x, centre.y);
  }

  /** The union of the polygons, in metres on a plane. */
  Geometry on(CoordinateSystem plane) {
    if (polygons.isEmpty()) {
      return new GeometryFactory().createMultiPolygon();
    }
    // Joining before projecting leaves no sliver between polygons that share a side.
    Geometry union =
        polygons.size() == 1
            ? polygons.get(0)
            : OverlayNGRobust.union(new ArrayList<Geometry>(polygons));
    Geometry onPlane = Reprojection.toPlane(union, system, plane);
    return system.equals(plane) ? onPlane : Reprojection.mended(onPlane);
  }

  private static List<Polygon> readRow(Table layer, int row, Systems.Axes axes, Run run) {
    String where = layer.name() + ", " + layer.locate(row) + ": ";
    Geometry geometry = layer.geometry(row);
    if (geometry == null || geometry.getDimension() < 2) {
      String found = geometry == null ? "no geometry" : "a " + geometry.getGeometryType();
      throw new InputException(where + "a polygon is needed, and there is " + found + ".");
    }
    if (axes.swapped()) {
      geometry = Reprojection.map(geometry, point -> new Coordinate(point.y, point.x));
    }
    List<Polygon> parts = Region.partsOf(geometry);
    if (axes.system().isGeographic()) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        Optional<String> fault = Systems.faultInDegrees(vertex.x, vertex.y);
        if (fault.isPresent()) {
          throw new InputException(where + "at " + text(vertex) + " " + fault.get() + ".");
        }
      }
      if (!parts.stream().allMatch(part -> part.equalsExact(Antimeridian.unwrap(part)))) {
        run.notice(
            layer.name() + ": an edge spans over 180 degrees, and is taken the short way round.");
        parts.replaceAll(Antimeridian::unwrap);
      }
    }
    for (Polygon part : parts) {
      TopologyValidationError fault = new IsValidOp(part).getValidationError();
      if (fault != null) {
        throw new InputException(
            where
                + "the polygon is invalid: "
                + fault.getMessage()
                + " at "
                + text(fault.getCoordinate())
                + ".");
      }
    }
    return parts;
  }

  private static String text(Coordinate point) {
    return "(" + Decimals.format(point.x) + ", " + Decimals.format(point.y) + ")";
  }
}
