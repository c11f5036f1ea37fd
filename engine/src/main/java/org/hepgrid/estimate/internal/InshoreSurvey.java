package org.hepgrid.estimate.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.Metres;
import org.hepgrid.shapefiles.StationPattern;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Tows;

/**
 * One survey's inshore (SCCOOS) stations, and the core stations that they can be paired with. The
 * inshore stations have no frame, so their means are plain ones.
 *
 * <p>NOAA SWFSC 2016, Figures 4 and 5.
 */
public record InshoreSurvey(List<Visited> inshore, List<Visited> core) {
  /** The counts of eggs, of larvae, and of both together; NaN where a net's is not known. */
  public static final List<ToDoubleFunction<NetCatch>> COUNTS =
      List.of(NetCatch::eggCount, NetCatch::larvaeCount, net -> net.eggCount() + net.larvaeCount());

  /** A station and its nets. */
  public record Visited(LineStation grid, List<Tow> nets) {

    /** The mean density over the nets whose count is known; NaN if there are none. */
    public double per10m2(ToDoubleFunction<NetCatch> count) {
      return Tows.meanPer10m2(nets, count);
    }

    /** The distance to another station, in Albers. */
    public double distanceKm(Visited other) {
      Metres here = albers();
      Metres there = other.albers();
      return Math.hypot(here.xM() - there.xM(), here.yM() - there.yM()) / 1000;
    }

    private Metres albers() {
      return Place.of(grid).nominal().on(CoordinateSystem.californiaCurrentAlbers());
    }
  }

  /** Gathers a survey's nets by station. */
  public static InshoreSurvey of(Survey survey) {
    Map<LineStation, List<Tow>> byStation =
        new TreeMap<>(
            Comparator.comparingDouble(LineStation::line)
                .thenComparingDouble(LineStation::station));
    for (Tow one : survey.tows()) {
      LineStation grid = one.place().grid();
      if (grid != null) {
        byStation.computeIfAbsent(grid, any -> new ArrayList<>()).add(one);
      }
    }
    List<Visited> all =
        byStation.entrySet().stream()
            .map(entry -> new Visited(entry.getKey(), entry.getValue()))
            .toList();
    return new InshoreSurvey(
        all.stream().filter(one -> StationPattern.SCCOOS.contains(one.grid)).toList(),
        all.stream().filter(one -> StationPattern.CORE.contains(one.grid)).toList());
  }

  /**
   * The number of inshore stations where a count is known, their mean, and its standard error s/√n.
   */
  public List<Number> summary(ToDoubleFunction<NetCatch> count) {
    SummaryStatistics stations = new SummaryStatistics();
    inshore.stream()
        .mapToDouble(one -> one.per10m2(count))
        .filter(value -> !Double.isNaN(value))
        .forEach(stations::addValue);
    long n = stations.getN();
    return List.of(
        n,
        stations.getMean(),
        n < 2 ? Double.NaN : stations.getStandardDeviation() / Math.sqrt((double) n));
  }

  /** The nearest core station that this survey visited. */
  public Optional<Visited> nearestCore(Visited station) {
    return core.stream().min(Comparator.comparingDouble(station::distanceKm));
  }
}
