package org.hepgrid.eggs.internal.production;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.larvae.Corrections;
import org.hepgrid.eggs.internal.larvae.LarvalAges;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Tows;

/** One station's corrected catch: plain means over its nets. Arrays run over the length classes. */
final class StationCatch {
  double eggsPer10m2;
  double incubationDays;

  /** Ph from the larval totals and a given β; 0 where lengths are used. */
  double hatchingFromTotals;

  final double[] larvaePer10m2;

  /** Daily larval production: density ÷ the days spent in the class (NOAA SWFSC 2016, eq. 12). */
  final double[] productionPer10m2PerDay;

  /** The sum of density × age, so that ÷ density gives the class's mean age. */
  final double[] larvaDaysPer10m2;

  final double[] nominalAgeDays;
  final double[] edgeAgeDays;

  private StationCatch(int classes) {
    larvaePer10m2 = new double[classes];
    productionPer10m2PerDay = new double[classes];
    larvaDaysPer10m2 = new double[classes];
    nominalAgeDays = new double[classes];
    edgeAgeDays = new double[classes + 1];
  }

  /** From nets whose larvae were all measured. */
  static StationCatch byLength(
      List<Tow> nets, ToDoubleFunction<Tow> shareOf, Constants constants, ZoneOffset offset) {
    StationCatch station = new StationCatch(constants.classes().count());
    for (Tow net : nets) {
      double share = shareOf.applyAsDouble(net);
      Corrections corrections = new Corrections(net, constants, offset);
      LarvalAges ages = LarvalAges.in(net, constants, offset);
      station.addEggs(corrections, ages, share);
      double[] edges = ages.edgeDays();
      for (int edge = 0; edge < edges.length; edge++) {
        station.edgeAgeDays[edge] += share * edges[edge];
      }
      for (int c = 0; c < station.classes(); c++) {
        station.nominalAgeDays[c] += share * ages.daysAt(constants.classes().nominalMm().get(c));
      }
      for (NetCatch.LengthCount item : corrections.inClasses()) {
        int c = constants.classes().classOf(item.preservedMm());
        double per10m2 = share * item.count() * corrections.per10m2PerLarva(c);
        station.larvaePer10m2[c] += per10m2;
        station.productionPer10m2PerDay[c] += per10m2 / (edges[c + 1] - edges[c]);
        station.larvaDaysPer10m2[c] += per10m2 * ages.daysAt(item.preservedMm());
      }
    }
    return station;
  }

  /** From larval totals: a net's Ph is its count ÷ the count that Ph = 1 would give in that net. */
  static StationCatch byTotal(
      List<Tow> nets,
      ToDoubleFunction<Tow> shareOf,
      double beta,
      Constants constants,
      ZoneOffset offset) {
    StationCatch station = new StationCatch(0);
    for (Tow net : nets) {
      double share = shareOf.applyAsDouble(net);
      Corrections corrections = new Corrections(net, constants, offset);
      LarvalAges ages = LarvalAges.in(net, constants, offset);
      station.addEggs(corrections, ages, share);
      if (Tows.catchOf(net).larvaeCount() > 0) {
        double[] edges = ages.edgeDays();
        double countPerUnitHatching = 0;
        for (int c = 0; c + 1 < edges.length; c++) {
          countPerUnitHatching +=
              MortalityCurve.stockDays(edges[c], edges[c + 1], ages.incubationDays(), beta)
                  / corrections.per10m2PerLarva(c);
        }
        station.hatchingFromTotals +=
            share * Tows.catchOf(net).larvaeCount() / countPerUnitHatching;
      }
    }
    return station;
  }

  /**
   * Each net's share in its station's means: equal, or equal for each cruise and then within it.
   */
  static ToDoubleFunction<Tow> shares(List<Tow> nets, boolean cruisesFirst) {
    if (!cruisesFirst) {
      return net -> 1.0 / nets.size();
    }
    Map<String, Long> byCruise =
        nets.stream().collect(Collectors.groupingBy(Tow::cruise, Collectors.counting()));
    return net -> 1.0 / byCruise.size() / byCruise.getOrDefault(net.cruise(), 1L);
  }

  int classes() {
    return larvaePer10m2.length;
  }

  /** t/tI for a class that has larvae. */
  double relativeAge(int lengthClass) {
    return larvaDaysPer10m2[lengthClass] / larvaePer10m2[lengthClass] / incubationDays;
  }

  boolean hasLarvae() {
    boolean any = hatchingFromTotals > 0;
    for (double per10m2 : larvaePer10m2) {
      any |= per10m2 > 0;
    }
    return any;
  }

  private void addEggs(Corrections corrections, LarvalAges ages, double share) {
    eggsPer10m2 += share * corrections.eggsPer10m2();
    incubationDays += share * ages.incubationDays();
  }
}
