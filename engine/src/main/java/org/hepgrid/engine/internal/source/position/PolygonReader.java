package org.hepgrid.engine.internal.source.position;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.WktColumn;
import org.hepgrid.notice.Location;
import org.hepgrid.spatial.internal.PolygonSet;
import org.hepgrid.spatial.internal.Reprojection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a layer of polygons, with x east and y north. */
public final class PolygonReader {
  private PolygonReader() {}

  /** Each row's polygons; see {@link CrsReader#ofLayer} for the last argument. */
  public static List<PolygonSet> rows(Table table, CrsReader systems, boolean givenServesOthers) {
    Table layer = WktColumn.asLayer(table);
    CrsReader.Axes axes = systems.ofLayer(layer, givenServesOthers);
    List<PolygonSet> rows = new ArrayList<>();
    for (int row = 0; layer.isLayer() && row < layer.size(); row++) {
      Geometry geometry = layer.geometry(row);
      if (axes.swapped() && geometry != null && geometry.getDimension() == 2) {
        geometry = Reprojection.map(geometry, point -> new Coordinate(point.y, point.x));
      }
      rows.add(
          PolygonSet.checked(
              new Location(layer.name(), layer.locate(row), ""),
              geometry,
              axes.system(),
              systems.journal()));
    }
    if (rows.stream().allMatch(row -> row.polygons().isEmpty())) {
      throw new InputException("no_polygon", "{where} holds no polygon.", layer.name());
    }
    return rows;
  }

  /** A frame: polygons, or else the centres of the cells of a grid. */
  public static PolygonSet frame(Table table, CrsReader systems, boolean givenServesOthers) {
    Table layer = WktColumn.asLayer(table);
    boolean hasShapes =
        layer.isLayer()
            && IntStream.range(0, layer.size())
                .mapToObj(layer::geometry)
                .anyMatch(shape -> shape != null && shape.getDimension() > 0);
    return (hasShapes ? Optional.<PolygonSet>empty() : GridCentres.read(layer, systems))
        .orElseGet(() -> whole(layer, systems, givenServesOthers));
  }

  /** All the rows as one set. */
  public static PolygonSet whole(Table layer, CrsReader systems, boolean givenServesOthers) {
    List<PolygonSet> rows = rows(layer, systems, givenServesOthers);
    return PolygonSet.joined(new Location(layer.name(), "", ""), rows.get(0).system(), rows);
  }
}
