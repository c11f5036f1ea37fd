package org.hepgrid.eggs.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.hepgrid.crs.LineStation;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.Station;
import org.hepgrid.survey.internal.SurveyLayout;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What each station has caught in some real surveys. A simulated survey draws one of those values
 * at each station, and its truth is the area-weighted mean of the stations' means.
 */
public final class StationRecords {
  /**
   * A station with fewer values takes its nearest neighbours' too, or its draws would hardly vary.
   */
  public static final int FEWEST_VALUES = 3;

  private final SurveyLayout everyStation;
  private final List<LineStation> pattern;
  private final List<double[]> records = new ArrayList<>();
  private final int borrowers;

  /** Takes the chosen surveys of a series that has one frame. */
  public StationRecords(SeriesLayout real, Journal journal) {
    pattern = real.series().pattern();
    List<Tow> visits = new ArrayList<>();
    real.chosen()
        .forEach(
            survey ->
                survey
                    .stations()
                    .forEach(station -> visits.add(Tow.of(station.place(), station.mean()))));
    Series pooled = Series.ofOne(visits);
    PlanarFrame frame = real.chosen().get(0).frame();
    everyStation =
        new SeriesLayout(
                pooled,
                pooled.surveys(),
                true,
                new SeriesLayout.Parameters(survey -> frame, false, null),
                journal.aside())
            .layouts()
            .get(0);
    List<Station> stations = everyStation.stations();
    STRtree index = new STRtree();
    stations.forEach(station -> index.insert(boxOf(station), station));
    stations.forEach(station -> records.add(recordOf(station, index)));
    borrowers =
        (int) stations.stream().filter(station -> station.tows().size() < FEWEST_VALUES).count();
  }

  /** The number of stations. */
  public int size() {
    return records.size();
  }

  /** The number that took their neighbours' values too. */
  public int borrowers() {
    return borrowers;
  }

  /** The area-weighted mean of the stations' means. */
  public double truth() {
    double total = 0;
    for (int site = 0; site < size(); site++) {
      total += everyStation.cells().areaM2(site) * StatUtils.mean(records.get(site));
    }
    return total / everyStation.frame().region().area();
  }

  /** Whether any value is below zero. */
  public boolean hasNegatives() {
    return records.stream().anyMatch(values -> StatUtils.min(values) < 0);
  }

  /** Surveys that visit every station. */
  public SimulatedSeries draw(int surveys, int seed, Journal journal) {
    RandomGenerator random = new Well19937c(seed);
    double truth = truth();
    return new SimulatedSeries(
        surveys,
        survey -> {
          List<Tow> tows = new ArrayList<>();
          for (int site = 0; site < size(); site++) {
            double[] values = records.get(site);
            tows.add(
                Tow.of(
                    everyStation.stations().get(site).place(),
                    values[random.nextInt(values.length)]));
          }
          return new SimulatedSeries.Draw(tows, truth);
        },
        everyStation.frame(),
        pattern,
        journal);
  }

  private static double[] recordOf(Station station, STRtree index) {
    List<Tow> visits = new ArrayList<>(station.tows());
    if (visits.size() < FEWEST_VALUES) {
      Envelope here = boxOf(station);
      Arrays.stream(
              index.nearestNeighbour(
                  here,
                  station,
                  (one, other) ->
                      ((Envelope) one.getBounds()).distance((Envelope) other.getBounds()),
                  FEWEST_VALUES))
          .map(Station.class::cast)
          .filter(near -> !near.position().equals(station.position()))
          .sorted(Comparator.comparingDouble(near -> boxOf(near).distance(here)))
          .forEachOrdered(
              near -> visits.addAll(visits.size() < FEWEST_VALUES ? near.tows() : List.of()));
    }
    return visits.stream().mapToDouble(Tow::value).toArray();
  }

  private static Envelope boxOf(Station station) {
    return new Envelope(new Coordinate(station.position().xM(), station.position().yM()));
  }
}
