package org.hepgrid.engine.internal.simulation;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.hepgrid.engine.internal.larvae.Ages;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.larvae.Corrections;
import org.hepgrid.engine.internal.nets.Haul;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.NetKey;
import org.hepgrid.engine.internal.nets.Temperature;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.production.EggMortality;
import org.hepgrid.engine.internal.production.MortalityCurve;
import org.hepgrid.notice.Flag;

/**
 * Tows a bongo and a vertical net at each station that is not missed. Production at a station is
 * the stock's, times a lognormal patch of mean 1; counts are Poisson, after extrusion and
 * avoidance.
 */
public final class Cruise {
  private static final double MISSED_SHARE = 0.05;
  private static final double PATCH_LOG_SD = 0.8;
  private static final long SECONDS_PER_STATION = 5 * 3600;
  private static final long SECONDS_AT_SEA = 20 * 24 * 3600;
  private static final ZoneOffset PACIFIC = ZoneOffset.ofHours(-8);
  // Near the medians of CalCOFI's own tows.
  private static final double BONGO_HAUL_FACTOR = 4.85;
  private static final double VERTICAL_HAUL_FACTOR = 200;

  /** A station, and its distance from the mainland. */
  public record Stop(Place place, double distanceKm) {}

  private final Constants constants;
  private final RandomGenerator random;

  /** Draws everything from one generator, so that its seed fixes the catches. */
  public Cruise(Constants constants, RandomGenerator random) {
    this.constants = constants;
    this.random = random;
  }

  /** Adds one cruise's nets to a list, numbered by their places in it. */
  public void sail(YearMonth month, List<Stop> stops, Stock stock, List<Net> nets) {
    String code = Integer.toString(month.getYear() * 100 + month.getMonthValue());
    long start =
        month.atDay(5).atStartOfDay().toEpochSecond(PACIFIC) + 60L * random.nextInt(24 * 60);
    int order = 0;
    for (Stop stop : stops) {
      if (random.nextDouble() < MISSED_SHARE) {
        continue;
      }
      NetKey.Visit visit = new NetKey.Visit(code, "SIMULATED", Integer.toString(++order));
      long time = start + (order * SECONDS_PER_STATION) % SECONDS_AT_SEA;
      double degreesC = Math.rint(10 * (14.5 + random.nextGaussian())) / 10;
      double patch = Math.exp(PATCH_LOG_SD * (random.nextGaussian() - PATCH_LOG_SD / 2));
      double production = patch * stock.per10m2PerDay(stop.distanceKm);
      double sorted = random.nextBoolean() ? 1 : 0.5;
      Haul bongo = new Haul(time, stop.place, BONGO_HAUL_FACTOR, sorted);
      Haul vertical = new Haul(time, stop.place, VERTICAL_HAUL_FACTOR, 1);
      nets.add(tow(nets.size(), new NetKey(visit, "CB", "1", "S"), bongo, degreesC, production));
      nets.add(tow(nets.size(), new NetKey(visit, "PV", "1", "S"), vertical, degreesC, production));
    }
  }

  private Net tow(int id, NetKey key, Haul haul, double degreesC, double spawningPer10m2PerDay) {
    Temperature temperature = new Temperature(degreesC, Temperature.Source.MEASURED);
    Set<Flag> flags = Set.of(Flag.SIMULATED);
    Net empty = new Net(id, key, haul, temperature, 0, 0, List.of(), flags);
    Corrections corrections = new Corrections(empty, constants, PACIFIC);
    Ages ages = Ages.in(empty, constants, PACIFIC);
    double days = ages.incubationDays();
    double eggsPer10m2 = spawningPer10m2PerDay * EggMortality.stockDays(Stock.ALPHA_PER_DAY, days);
    int eggs = poisson(eggsPer10m2 / corrections.per10m2PerEgg());
    double hatching = spawningPer10m2PerDay * Math.exp(-Stock.ALPHA_PER_DAY * days);
    double[] edges = ages.edgeDays();
    List<Net.LengthCount> lengths = new ArrayList<>();
    int larvae = 0;
    for (int c = 0; c < constants.classes().count(); c++) {
      double per10m2 =
          hatching * MortalityCurve.stockDays(edges[c], edges[c + 1], days, Stock.BETA);
      int count = poisson(per10m2 / corrections.per10m2PerLarva(c));
      if (count > 0) {
        // CalCOFI records a class by its nominal size.
        lengths.add(new Net.LengthCount(constants.classes().nominalMm().get(c), count));
        larvae += count;
      }
    }
    return new Net(id, key, haul, temperature, eggs, larvae, lengths, flags);
  }

  private int poisson(double mean) {
    if (mean <= 0) {
      return 0;
    }
    return new PoissonDistribution(
            random,
            mean,
            PoissonDistribution.DEFAULT_EPSILON,
            PoissonDistribution.DEFAULT_MAX_ITERATIONS)
        .sample();
  }
}
