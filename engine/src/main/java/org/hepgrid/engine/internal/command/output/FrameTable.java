package org.hepgrid.engine.internal.command.output;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.source.DegreeLayers;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** A frame as a layer. */
public final class FrameTable {
  private FrameTable() {}

  /** One row, with the frame as its geometry. */
  public static Table table(PlanarFrame frame) {
    return declare(new TableBuilder("frame"))
        .row(cells(frame))
        .geometries(DegreeLayers.CRS, row -> frame.water())
        .build();
  }

  /** The same; or, where surveys have frames of their own within it, a row for each. */
  public static Table table(PlanarFrame whole, SeriesLayout series) {
    List<SurveyLayout> surveys = series.chosen();
    if (surveys.stream().allMatch(survey -> survey.frame().equals(whole))) {
      return table(whole);
    }
    TableBuilder table = declare(KeyColumns.newTable("frame", series.series()));
    for (SurveyLayout survey : surveys) {
      List<@Nullable Object> row = KeyColumns.newRow(series.series(), survey.survey());
      row.addAll(cells(survey.frame()));
      table.row(row);
    }
    return table.geometries(DegreeLayers.CRS, row -> surveys.get(row).frame().water()).build();
  }

  private static TableBuilder declare(TableBuilder table) {
    return table
        .columns(Double.class, "area_km2")
        .columns(Long.class, "parts", "holes")
        .columns(String.class, "measured_in");
  }

  private static List<Object> cells(PlanarFrame frame) {
    List<Polygon> parts = IndexedPolygons.partsOf(frame.region().polygons());
    int holes = parts.stream().mapToInt(Polygon::getNumInteriorRing).sum();
    return List.of(frame.areaKm2(), parts.size(), holes, ProjectionCell.of(frame.plane()));
  }
}
