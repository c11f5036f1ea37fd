package org.hepgrid.eggs.internal.simulation;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.larvae.Corrections;
import org.hepgrid.eggs.internal.larvae.LarvalAges;
import org.hepgrid.eggs.internal.production.EggMortality;
import org.hepgrid.eggs.internal.production.MortalityCurve;
import org.hepgrid.notice.Flag;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.LocalZone;
import org.hepgrid.survey.internal.Tows;

/**
 * Tows a bongo and a vertical net at each station that is not missed. Production at a station is
 * the stock's, times a lognormal patch of mean 1. In a clumped stock the eggs and the larvae each
 * have a gamma factor of mean 1 too. Counts are Poisson, after extrusion and avoidance.
 */
public final class SimulatedCruise {
  private static final double MISSED_SHARE = 0.05;
  private static final double PATCH_LOG_SD = 0.8;

  // A clumped stock's patches, and the shapes of its gamma distributions. They give about the
  // median cv of the real surveys, 0.64 for eggs and 0.38 for larvae.
  private static final double CLUMPED_PATCH_LOG_SD = 0.3;
  private static final double EGG_CLUMP_SHAPE = 0.06;
  private static final double LARVAL_CLUMP_SHAPE = 0.25;

  private static final long SECONDS_PER_STATION = 5 * 3600;
  private static final long SECONDS_AT_SEA = 20 * 24 * 3600;

  // Near the medians of CalCOFI's own tows.
  private static final double BONGO_HAUL_FACTOR = 4.85;
  private static final double VERTICAL_HAUL_FACTOR = 200;

  /** A station, and its distance from the mainland. */
  public record Stop(Place place, double distanceKm) {}

  private final Constants constants = Constants.ANCHOVY;
  private final RandomGenerator random;

  /** Draws everything from one generator, so that its seed fixes the catches. */
  public SimulatedCruise(RandomGenerator random) {
    this.random = random;
  }

  /** One cruise's nets: the bongo and then the vertical net of each station that it visits. */
  public List<Tow> sail(YearMonth month, List<Stop> stops, CoastalStock stock) {
    List<Tow> nets = new ArrayList<>();
    String code = Integer.toString(month.getYear() * 100 + month.getMonthValue());
    long start =
        month.atDay(5).atStartOfDay().toEpochSecond(LocalZone.CALIFORNIA)
            + 60L * random.nextInt(24 * 60);
    int order = 0;
    for (Stop stop : stops) {
      if (random.nextDouble() < MISSED_SHARE) {
        continue;
      }
      order++;
      Instant time = Instant.ofEpochSecond(start + (order * SECONDS_PER_STATION) % SECONDS_AT_SEA);
      double degreesC = Math.rint(10 * (14.5 + random.nextGaussian())) / 10;
      double logSd = stock.isClumped() ? CLUMPED_PATCH_LOG_SD : PATCH_LOG_SD;
      double patch = Math.exp(logSd * (random.nextGaussian() - logSd / 2));
      double production = patch * stock.per10m2PerDay(stop.distanceKm);
      double ofEggs = production * clump(stock, EGG_CLUMP_SHAPE);
      double ofLarvae = production * clump(stock, LARVAL_CLUMP_SHAPE);
      double sorted = random.nextBoolean() ? 1 : 0.5;
      for (String gear : List.of("CB", "PV")) {
        boolean bongo = gear.equals("CB");
        NetCatch nothing =
            new NetCatch(
                bongo ? BONGO_HAUL_FACTOR : VERTICAL_HAUL_FACTOR,
                bongo ? sorted : 1,
                degreesC,
                0,
                0,
                List.of());
        Tow empty = Tow.of(stop.place, time, gear, nothing);
        nets.add(
            new Tow(
                0,
                stop.place,
                "",
                code,
                time,
                gear,
                Double.NaN,
                draw(empty, ofEggs, ofLarvae, stock.alphaPerDay()),
                Set.of(Flag.SIMULATED)));
      }
    }
    return nets;
  }

  private double clump(CoastalStock stock, double shape) {
    return stock.isClumped() ? new GammaDistribution(random, shape, 1 / shape).sample() : 1;
  }

  /** The eggs and the larvae each come from a P0 of their own, per 10 m² per day. */
  private NetCatch draw(Tow empty, double p0OfEggs, double p0OfLarvae, double alphaPerDay) {
    Corrections corrections = new Corrections(empty, constants, LocalZone.CALIFORNIA);
    LarvalAges ages = LarvalAges.in(empty, constants, LocalZone.CALIFORNIA);
    double days = ages.incubationDays();
    double eggsPer10m2 = p0OfEggs * EggMortality.stockDays(alphaPerDay, days);
    int eggs = poisson(eggsPer10m2 / corrections.per10m2PerEgg());
    double hatching = p0OfLarvae * Math.exp(-alphaPerDay * days);
    double[] edges = ages.edgeDays();
    List<NetCatch.LengthCount> lengths = new ArrayList<>();
    int larvae = 0;
    for (int c = 0; c < constants.classes().count(); c++) {
      double per10m2 =
          hatching * MortalityCurve.stockDays(edges[c], edges[c + 1], days, CoastalStock.BETA);
      int count = poisson(per10m2 / corrections.per10m2PerLarva(c));
      if (count > 0) {
        // CalCOFI records a class by its nominal size.
        lengths.add(new NetCatch.LengthCount(constants.classes().nominalMm().get(c), count));
        larvae += count;
      }
    }
    NetCatch net = Tows.catchOf(empty);
    return new NetCatch(
        net.haulFactor(), net.proportionSorted(), net.temperatureC(), eggs, larvae, lengths);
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
