package org.hepgrid.engine.internal.result;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Placement;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.engine.internal.weighting.Coverage;
import org.hepgrid.engine.internal.weighting.Scene;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.engine.internal.weighting.Weights;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A station of one survey, with the area that it stands for.
 *
 * @param site its index in the layout, or −1 if it has no area
 */
public record Cell(Layout layout, Weights weights, Station station, int site, Set<Flag> flags) {

  /**
   * The cells of the chosen surveys, without the station of any observation that is to be left out.
   */
  public static List<Cell> of(Series series, Predicate<Observation> toLeaveOut, Run run) {
    List<Survey> surveys = series.chosen(run);
    Placement placement = new Placement(series, run);
    Scene scene = new Scene(series, placement.frame(), run);
    Weighting weighting = scene.weighting(Option.WEIGHTS);
    Weighting.Weigher weigher = scene.prepare(weighting);
    List<Weights> all = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    for (Layout layout :
        placement.leaveOut(placement.layOut(surveys), survey -> true, toLeaveOut)) {
      placement.settle(layout);
      Weights weights = weigher.weigh(layout);
      all.add(weights);
      for (int site = 0; site < layout.size(); site++) {
        Station station = layout.stations().get(site);
        cells.add(
            new Cell(layout, weights, station, site, placement.flagsOf(station, layout.survey())));
      }
      layout
          .stranded()
          .forEach(station -> cells.add(without(layout, weights, station, Flag.NO_AREA)));
      layout
          .leftOut()
          .forEach(one -> cells.add(without(layout, weights, one.station(), Flag.LEFT_OUT)));
    }
    placement.warn();
    Coverage.report(weighting, all, run);
    return cells;
  }

  public double areaKm2() {
    return site < 0 ? 0 : weights.areaM2(site) / Frame.M2_PER_KM2;
  }

  public double weight() {
    return site < 0 ? 0 : weights.areaM2(site) / weights.totalM2();
  }

  /** The station's water in degrees; null if it has none. */
  public @Nullable Geometry polygons() {
    return site < 0 ? null : weights.cellInDegrees(site);
  }

  private static Cell without(Layout layout, Weights weights, Station station, Flag reason) {
    Set<Flag> flags = EnumSet.of(reason);
    station.observations().forEach(one -> flags.addAll(one.flags()));
    return new Cell(layout, weights, station, -1, flags);
  }
}
