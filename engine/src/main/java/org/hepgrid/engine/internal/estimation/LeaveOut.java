package org.hepgrid.engine.internal.estimation;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.position.GridColumns;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.table.Field;

/** Finds the observations that the user's name for a station stands for. */
public final class LeaveOut {
  private LeaveOut() {}

  /** By line and station. */
  public static Predicate<Observation> onGrid(Run run) {
    Optional<LineStation> named = run.optionalText(Option.LEAVE_OUT).flatMap(GridColumns::parse);
    return one -> named.isPresent() && named.get().equals(one.place().grid());
  }

  /** By a column of ids, or else by line and station, or else, with no ids, by row number. */
  public static Predicate<Observation> in(PointRows points, Run run) {
    Table table = points.table();
    String name = run.optionalText(Option.LEAVE_OUT).orElse("");
    Optional<Field> ids = points.ids();
    if (name.isEmpty()) {
      return one -> false;
    }
    if (ids.isPresent()
        && IntStream.range(0, table.size()).anyMatch(row -> ids.get().code(row).equals(name))) {
      return one -> ids.get().code(one.row()).equals(name);
    }
    // A mistyped id must not pass for a row number.
    return onGrid(run).or(one -> ids.isEmpty() && Integer.toString(one.row() + 1).equals(name));
  }
}
