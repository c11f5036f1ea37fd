package org.hepgrid.formats.internal.layer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * A table made ready for writing: typed, in WGS 84, and with geometries of one type where they
 * allow it.
 *
 * @param geometries one for each row, null where it has none
 * @param geometryType as JTS names it; {@link #MIXED} unless all are alike
 */
public record WritableLayer(
    Table table, List<@Nullable Geometry> geometries, String geometryType, Envelope bounds) {
  public static final String MIXED = "Geometry";

  /** Asks for each geometry once, since a cell is computed when it is asked for. */
  public static WritableLayer of(Table table, Consumer<Notice> notices) {
    CoordinateSystem system = CoordinateSystem.parse(table.crs().orElse("CRS84"));
    boolean inDegrees = system.equals(CoordinateSystem.wgs84());
    if (!inDegrees) {
      notices.accept(
          Notice.of(
              "written_in_wgs84",
              "{table} is written in WGS 84, not in {system}.",
              table.name(),
              system.name()));
      system
          .ignoredDatumShift()
          .ifPresent(
              datum ->
                  notices.accept(
                      Notice.of(
                          "written_without_datum_shift",
                          "The shift from {datum} to WGS 84 is ignored.",
                          datum)));
    }
    List<@Nullable Geometry> geometries = new ArrayList<>();
    Set<String> types = new HashSet<>();
    Envelope bounds = new Envelope();
    for (int row = 0; row < table.size(); row++) {
      Geometry geometry = table.geometry(row);
      if (geometry == null || geometry.isEmpty()) {
        geometries.add(null);
      } else {
        geometry = inDegrees ? geometry : toDegrees(geometry, system);
        geometries.add(geometry);
        types.add(geometry.getGeometryType());
        bounds.expandToInclude(geometry.getEnvelopeInternal());
      }
    }
    if (!bounds.isNull() && !new Envelope(-720, 720, -90, 90).contains(bounds)) {
      throw new InputException(
          "layer_not_in_degrees",
          "{table} is not in degrees, and names no other system.",
          table.name());
    }
    String type = types.size() == 1 ? types.iterator().next() : MIXED;
    for (String single : List.of("Point", "LineString", "Polygon")) {
      if (types.equals(Set.of(single, "Multi" + single))) {
        type = "Multi" + single;
        geometries.replaceAll(WritableLayer::multi);
      }
    }
    return new WritableLayer(Tables.typed(table), geometries, type, bounds);
  }

  private static @Nullable Geometry multi(@Nullable Geometry geometry) {
    if (geometry instanceof Point point) {
      return LayerBuilder.SHAPES.createMultiPoint(new Point[] {point});
    }
    if (geometry instanceof LineString line) {
      return LayerBuilder.SHAPES.createMultiLineString(new LineString[] {line});
    }
    if (geometry instanceof Polygon polygon) {
      return LayerBuilder.SHAPES.createMultiPolygon(new Polygon[] {polygon});
    }
    return geometry;
  }

  private static Geometry toDegrees(Geometry geometry, CoordinateSystem system) {
    Geometry copy = geometry.copy();
    copy.apply(
        (CoordinateFilter)
            point -> {
              LonLat position = system.toLonLat(point.x, point.y);
              point.x = position.longitudeDeg();
              point.y = position.latitudeDeg();
            });
    copy.geometryChanged();
    return copy;
  }
}
