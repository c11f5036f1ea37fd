package org.hepgrid.engine.internal.estimation;

import java.util.List;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.weighting.Weighting;

/** What is estimated in each survey, and the data that it is estimated from. */
public interface Target<F extends Fitted> {

  /** The mean of the user's value if there is one, and otherwise egg production. */
  static Target<?> of(List<Table> data, Run run) {
    return run.optionalText(Option.VALUE).isPresent()
        ? MeanTarget.read(data, run)
        : new ProductionTarget(NetRows.read(data, run), run);
  }

  /** The name of the estimate's column. */
  String column();

  /** What is estimated, in a few words; empty for stations that have no value. */
  String name();

  /** Its unit; empty if it is not known. */
  String unit();

  /** The columns of {@link Fitted#rates}. */
  default List<String> rateColumns() {
    return List.of();
  }

  /** The surveys. */
  Series series();

  /** Whether one survey's estimate can depend on the others. */
  boolean borrowsAcrossSurveys();

  /** Fits the surveys, in order. */
  List<F> fit(List<Layout> layouts, Weighting.Weigher weigher);

  /** What the user calls a station. */
  default String label(Station station) {
    return station.place().label();
  }
}
