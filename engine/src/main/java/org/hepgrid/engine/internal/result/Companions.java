package org.hepgrid.engine.internal.result;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Station;
import org.jspecify.annotations.Nullable;

/** The layers that a GeoPackage holds beside a result. None is built until it is read. */
public final class Companions {
  private Companions() {}

  /** Attaches {@code cells}, {@code stations} and {@code frame} to a table of estimates. */
  public static void ofEstimates(
      Estimation<?> estimation, List<? extends EstimateRows.Row<?>> rows, Run run) {
    InfluenceTable[] influence = new InfluenceTable[1];
    Table cells =
        new LazyLayer(
            "cells",
            () -> {
              influence[0] = new InfluenceTable(estimation, false);
              influence[0].add("", rows.stream().<Fitted>map(row -> row.fitted()).toList(), true);
              return influence[0].inDegrees();
            });
    run.attach(cells);
    ofCells(cells, row -> influence[0].station(row), () -> estimation.scene().frame(), run);
  }

  /** Attaches {@code stations}, which has the rows of the cells as points, and {@code frame}. */
  public static Table ofCells(
      Table cells, IntFunction<Station> stationOfRow, Supplier<Frame> frame, Run run) {
    run.attach(new LazyLayer("stations", () -> points(cells, stationOfRow, frame.get())));
    run.attach(new LazyLayer("frame", () -> FrameTable.table(frame.get())));
    return cells;
  }

  private static Table points(Table cells, IntFunction<Station> stationOfRow, Frame frame) {
    TableBuilder points = new TableBuilder("stations");
    int columns = cells.columns().size();
    for (int column = 0; column < columns; column++) {
      points.columns(cells.type(column), cells.columns().get(column));
    }
    for (int index = 0; index < cells.size(); index++) {
      int row = index;
      points.row(
          IntStream.range(0, columns)
              .<@Nullable Object>mapToObj(at -> cells.value(row, at))
              .toList());
    }
    return points
        .geometries(
            Fix.WGS84, row -> Fix.of(frame.inDegrees(stationOfRow.apply(row).position())).point())
        .build();
  }
}
