package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Placement;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.engine.internal.weighting.Weights;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A station of one survey, with the area that it stands for.
 *
 * @param site its index in the layout, or −1 if it has no area
 */
record Cell(
    Layout layout, Station station, int site, double areaKm2, double weight, Set<Flag> flags) {

  /**
   * The cells of the chosen surveys, without the station of any observation that is to be left out.
   */
  static List<Cell> of(Series series, Predicate<Observation> toLeaveOut, Run run) {
    List<Survey> surveys = series.chosen(run);
    Placement placement = new Placement(series, run);
    Weighting weighting = Named.pick(Weighting.all(), run.text(Option.WEIGHTS));
    List<Cell> cells = new ArrayList<>();
    for (Layout whole : placement.layOut(surveys)) {
      Layout layout = whole;
      for (int site = whole.size() - 1; site >= 0; site--) {
        if (whole.stations().get(site).observations().stream().anyMatch(toLeaveOut)) {
          layout = leaveOut(layout, site, cells, run);
        }
      }
      placement.settle(layout);
      Weights weights = weighting.weigh(layout);
      double totalM2 = IntStream.range(0, layout.size()).mapToDouble(weights::areaM2).sum();
      for (int site = 0; site < layout.size(); site++) {
        Station station = layout.stations().get(site);
        double areaM2 = weights.areaM2(site);
        Set<Flag> flags = placement.flagsOf(station, layout.survey());
        cells.add(
            new Cell(layout, station, site, areaM2 / Frame.M2_PER_KM2, areaM2 / totalM2, flags));
      }
      for (Station station : layout.stranded()) {
        cells.add(without(layout, station, Flag.NO_AREA));
      }
    }
    requireLeftOut(cells, run);
    placement.warn();
    return cells;
  }

  /** The area of influence in degrees; null if there is none. */
  @Nullable Geometry polygons() {
    return site < 0 ? null : layout.cellInDegrees(site);
  }

  private static Layout leaveOut(Layout layout, int site, List<Cell> cells, Run run) {
    if (layout.size() == 1) {
      throw new InputException(
          "--leave-out would leave no station in " + layout.survey().id() + ".");
    }
    Station station = layout.stations().get(site);
    station.observations().forEach(one -> run.account().leaveOut(one.id(), "named by --leave-out"));
    cells.add(without(layout, station, Flag.LEFT_OUT));
    return layout.without(site, run);
  }

  private static Cell without(Layout layout, Station station, Flag reason) {
    Set<Flag> flags = EnumSet.of(reason);
    station.observations().forEach(one -> flags.addAll(one.flags()));
    return new Cell(layout, station, -1, 0, 0, flags);
  }

  private static void requireLeftOut(List<Cell> cells, Run run) {
    if (run.optionalText(Option.LEAVE_OUT).isPresent()
        && cells.stream().noneMatch(cell -> cell.flags.contains(Flag.LEFT_OUT))) {
      throw new InputException(
          "--leave-out "
              + run.text(Option.LEAVE_OUT)
              + " names no station with an area. Give a line and station, an id or a row number; the"
              + " stations are "
              + Phrases.some(
                  cells.stream().map(cell -> cell.station.place().label()).distinct().toList())
              + ".");
    }
  }
}
