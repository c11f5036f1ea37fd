package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.LeaveOut;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.estimation.PointRows;
import org.hepgrid.engine.internal.estimation.Quantity;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.result.Carried;
import org.hepgrid.engine.internal.result.Cell;
import org.hepgrid.engine.internal.result.Companions;
import org.hepgrid.engine.internal.result.StationColumns;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/** The area and weight of each row of a point table, or of each station of a series of nets. */
public final class AreasJob {
  private record Row(int index, Cell cell) {}

  private AreasJob() {}

  /** A layer of cells. */
  public static Table run(List<Table> data, Run run) {
    return Quantity.isOfNets(data, run)
        ? ofNets(NetRows.read(data, run), run)
        : ofPoints(new PointRows(PointRows.only(data), run), run);
  }

  private static Table ofPoints(PointRows points, Run run) {
    Table input = points.table();
    Optional<Quantity> quantity =
        run.optionalText(Option.VALUE).map(name -> Quantity.ofPoints(name, input, run));
    List<Observation> observations =
        points.observations(
            row -> quantity.isEmpty() || quantity.get().isKnown(row),
            quantity.map(Quantity::reasonIfUnknown).orElse(""));
    boolean split =
        run.optionalText(Option.BY).or(() -> run.optionalText(Option.SURVEY)).isPresent();
    Series series = split ? points.series(observations) : points.asOne(observations);
    List<Row> rows = new ArrayList<>();
    for (Cell cell : Cell.of(series, LeaveOut.in(points, run), run)) {
      cell.station().observations().forEach(one -> rows.add(new Row(one.row(), cell)));
    }
    rows.sort(Comparator.comparingInt(Row::index));
    List<String> added = new ArrayList<>(List.of("area_km2", "weight", "flags"));
    quantity.ifPresent(any -> added.add("station_mean"));
    TableBuilder table = withWeights(Carried.columns(input, added, run));
    quantity.ifPresent(any -> table.columns(Double.class, "station_mean"));
    for (Row row : rows) {
      List<@Nullable Object> cells = Carried.cells(input, row.index);
      // Rows at one position share its cell.
      cells.addAll(weights(row.cell, row.cell.station().observations().size()));
      quantity.ifPresent(known -> cells.add(row.cell.station().mean(known.ofRow())));
      table.row(cells);
    }
    return layer(table, row -> rows.get(row).cell, run);
  }

  private static Table ofNets(NetRows rows, Run run) {
    List<Net> nets = rows.nets().all();
    Quantity quantity = Quantity.ofNets(rows.valueName(), rows, run);
    Series series = quantity.seriesOf(rows, run);
    List<Cell> stations = Cell.of(series, LeaveOut.onGrid(run), run);
    stations.sort(bySurveyAndStation(series));
    TableBuilder table =
        StationColumns.declare(series.newTable("areas"), series)
            .columns(Long.class, "nets")
            .columns(Double.class, "eggs_10m2", "larvae_10m2");
    withWeights(table).columns(Double.class, "station_mean");
    for (Cell cell : stations) {
      List<@Nullable Object> cells = series.newRow(cell.layout().survey());
      cells.addAll(StationColumns.cells(cell.station(), cell.layout().frame()));
      cells.add(cell.station().observations().size());
      cells.add(meanPer10m2(cell, nets, Net::eggCount));
      cells.add(meanPer10m2(cell, nets, Net::larvaeCount));
      cells.addAll(weights(cell, 1));
      cells.add(cell.station().mean(quantity.ofRow()));
      table.row(cells);
    }
    return layer(table, stations::get, run);
  }

  private static Table layer(TableBuilder table, IntFunction<Cell> cellOfRow, Run run) {
    return Companions.ofCells(
        table.geometries(Fix.WGS84, row -> cellOfRow.apply(row).polygons()).build(),
        row -> cellOfRow.apply(row).station(),
        () -> cellOfRow.apply(0).layout().frame(),
        run);
  }

  private static TableBuilder withWeights(TableBuilder table) {
    return table.columns(Double.class, "area_km2", "weight").columns(String.class, "flags");
  }

  private static List<Object> weights(Cell cell, int sharers) {
    return List.of(cell.areaKm2() / sharers, cell.weight() / sharers, Flag.join(cell.flags()));
  }

  private static double meanPer10m2(Cell cell, List<Net> nets, ToDoubleFunction<Net> count) {
    return Net.meanPer10m2(
        cell.station().observations().stream().map(one -> nets.get(one.row())).toList(), count);
  }

  private static Comparator<Cell> bySurveyAndStation(Series series) {
    IdentityHashMap<Survey, Integer> ranks = new IdentityHashMap<>();
    series.surveys().forEach(survey -> ranks.put(survey, ranks.size()));
    return Comparator.<Cell>comparingInt(cell -> ranks.getOrDefault(cell.layout().survey(), 0))
        .thenComparing(Cell::station, StationColumns.ORDER);
  }
}
