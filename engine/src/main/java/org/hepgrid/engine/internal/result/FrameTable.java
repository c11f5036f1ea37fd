package org.hepgrid.engine.internal.result;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.tessellation.Region;
import org.locationtech.jts.geom.Polygon;

/** A frame as a layer. */
public final class FrameTable {
  private FrameTable() {}

  /** One row, with the frame as its geometry. */
  public static Table table(Frame frame) {
    List<Polygon> parts = Region.partsOf(frame.region().polygons());
    int holes = parts.stream().mapToInt(Polygon::getNumInteriorRing).sum();
    return new TableBuilder("frame")
        .columns(Double.class, "area_km2")
        .columns(Long.class, "parts", "holes")
        .columns(String.class, "measured_in")
        .row(List.of(frame.areaKm2(), parts.size(), holes, frame.plane().projString()))
        .geometries(Fix.WGS84, row -> frame.inDegrees(frame.region().polygons()))
        .build();
  }
}
