package org.hepgrid.engine.internal.command.output;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.source.DegreeLayers;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Polygon;

/** A frame as a layer. */
public final class FrameTable {
  private FrameTable() {}

  /** One row, with the frame as its geometry. */
  public static Table table(PlanarFrame frame) {
    List<Polygon> parts = IndexedPolygons.partsOf(frame.region().polygons());
    int holes = parts.stream().mapToInt(Polygon::getNumInteriorRing).sum();
    return new TableBuilder("frame")
        .columns(Double.class, "area_km2")
        .columns(Long.class, "parts", "holes")
        .columns(String.class, "measured_in")
        .row(List.of(frame.areaKm2(), parts.size(), holes, ProjectionCell.of(frame.plane())))
        .geometries(DegreeLayers.CRS, row -> frame.water())
        .build();
  }
}
