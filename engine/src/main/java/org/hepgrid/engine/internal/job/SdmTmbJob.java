package org.hepgrid.engine.internal.job;

import java.util.List;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.MeanTarget;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.result.Cell;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Each survey's stations with their values and areas, in the kilometres that sdmTMB works in. */
public final class SdmTmbJob {
  private static final double METRES_PER_KM = 1000;
  private static final GeometryFactory POINTS = new GeometryFactory();

  private SdmTmbJob() {}

  /** A row for each station of each survey. */
  public static Table run(List<Table> data, Run run) {
    splitPointsByYear(data, run);
    MeanTarget target = MeanTarget.read(data, run);
    List<Cell> cells = Cell.of(target.series(), observation -> false, run);
    Frame frame = cells.get(0).layout().frame();
    String projection =
        frame.plane().projString().replaceAll(" \\+(units|to_meter)=\\S+", "") + " +units=km";
    TableBuilder table =
        target
            .series()
            .newTable("sdmtmb")
            .columns(String.class, "label")
            .columns(Double.class, "X", "Y", "value", "area_km2", "weight", "longitude", "latitude")
            .columns(Long.class, "samples")
            .columns(String.class, "flags", "projection");
    for (Cell cell : cells) {
      LonLat position = frame.inDegrees(cell.station().position());
      List<@Nullable Object> row = target.series().newRow(cell.layout().survey());
      row.addAll(
          List.of(
              target.label(cell.station()),
              cell.station().position().xM() / METRES_PER_KM,
              cell.station().position().yM() / METRES_PER_KM,
              cell.station().mean(target.quantity().ofRow()),
              cell.areaKm2(),
              cell.weight(),
              position.longitudeDeg(),
              position.latitudeDeg(),
              cell.station().observations().size(),
              Flag.join(cell.flags()),
              projection));
      table.row(row);
    }
    run.notice("X and Y are in km on an equal-area plane: " + projection);
    run.notice(
        ("The value is each station's mean of " + target.name())
            + (target.quantity().per10m2() ? " per 10 m2; a km2 holds 100,000 times that." : "."));
    return table
        .geometries(
            Fix.WGS84,
            row -> {
              LonLat position = frame.inDegrees(cells.get(row).station().position());
              return POINTS.createPoint(
                  new Coordinate(position.longitudeDeg(), position.latitudeDeg()));
            })
        .build();
  }

  /** A model over time needs each year's stations, and not their mean over the years. */
  private static void splitPointsByYear(List<Table> data, Run run) {
    Table points = data.get(0);
    if (data.size() > 1
        || run.optionalText(Option.BY).isPresent()
        || Field.find(points, Role.CRUISE).isPresent()) {
      return;
    }
    Field year = Field.find(points, Role.YEAR).orElse(null);
    if (year == null) {
      run.notice(points.name() + " has no column of years, so year is empty. --by names one.");
      return;
    }
    String season = Field.find(points, Role.SEASON).map(field -> "," + field.name()).orElse("");
    run.assume(Option.BY, year.name() + season);
  }
}
