package org.hepgrid.engine.internal.production;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.weighting.Weights;

/** One survey's corrected catches, weighted, and the larval curve that any subset of them gives. */
public final class SurveyCatch {
  private final LarvalFit fit;
  private final boolean measured;
  private final double givenBeta;
  private final int classes;
  private final List<Double> nominalMm;
  private final List<StationCatch> stations = new ArrayList<>();
  private final Sample sample;

  /**
   * Corrects the catches. Lengths are used if every net of the survey has them.
   *
   * @param nets the list that the layout's observations index
   */
  public SurveyCatch(
      Layout layout, Weights weights, List<Net> nets, LarvalFit fit, Constants constants, Run run) {
    this.fit = fit;
    measured =
        layout.survey().observations().stream()
            .allMatch(one -> nets.get(one.row()).lengths() != null);
    givenBeta = run.optionalNumber(Option.BETA).orElse(constants.usualBeta());
    classes = measured ? constants.classes().count() : 0;
    nominalMm = constants.classes().nominalMm();
    ZoneOffset offset = Observation.localOffset(run);
    List<double[]> terms = new ArrayList<>();
    for (Station station : layout.stations()) {
      List<Net> own = station.observations().stream().map(one -> nets.get(one.row())).toList();
      StationCatch caught =
          measured
              ? StationCatch.byLength(own, constants, offset)
              : StationCatch.byTotal(own, givenBeta, constants, offset);
      stations.add(caught);
      terms.add(Means.terms(caught, measured ? fit.terms(caught) : new double[0]));
    }
    sample = new Sample(layout, weights, terms);
  }

  /** The weighted stations. */
  public Sample sample() {
    return sample;
  }

  /** A station's classes that have larvae: the points of the log fit. */
  public List<CurvePoint> pointsAt(int station) {
    StationCatch caught = stations.get(station);
    return IntStream.range(0, classes)
        .filter(c -> caught.larvaePer10m2[c] > 0)
        .mapToObj(
            c ->
                new CurvePoint(
                    nominalMm.get(c), caught.relativeAge(c), caught.productionPer10m2PerDay[c]))
        .toList();
  }

  /** Each class's weighted mean over the positive stations, zeros included; none without larvae. */
  public List<CurvePoint> classMeans() {
    if (means(sample.sums()).classesWithLarvae() == 0) {
      return List.of();
    }
    LeastSquaresFit classFit = new LeastSquaresFit();
    List<double[]> terms =
        stations.stream().map(caught -> Means.terms(caught, classFit.terms(caught))).toList();
    Means means = means(new Sample(sample.layout(), sample.weights(), terms).sums());
    return IntStream.range(0, classes)
        .mapToObj(
            c ->
                new CurvePoint(
                    nominalMm.get(c),
                    LeastSquaresFit.relativeAge(means, c),
                    LeastSquaresFit.production(means, c)))
        .toList();
  }

  String id() {
    return sample.layout().survey().id();
  }

  /** A station's part in the estimate: P0 is proportional to the stock of eggs once α is known. */
  public double catchOverMean(int station) {
    return means(sample.sums()).catchOverMean(term -> sample.term(station, term));
  }

  /** Whether the larvae have lengths. */
  public boolean isMeasured() {
    return measured;
  }

  Means means(Sums sums) {
    return new Means(sums, classes);
  }

  /** Whether β can be fitted: it takes larvae at two stations, and in two classes. */
  static boolean fitsBeta(Means means) {
    return means.stationsWithLarvae() > 1 && means.classesWithLarvae() > 1;
  }

  /** The survey's own β; NaN if it has none. */
  double fittedBeta() {
    Means means = means(sample.sums());
    return fitsBeta(means) ? fit.fit(means).beta() : Double.NaN;
  }

  /** The curve, for means that hold some larvae. */
  MortalityCurve curve(Means means, Fallback fallbackBeta) {
    if (!measured) {
      return new MortalityCurve(means.hatchingFromTotals(), givenBeta, false);
    }
    if (fitsBeta(means)) {
      return fit.fit(means);
    }
    double beta = fallbackBeta.value(id(), "larvae at one station or in one class only");
    return new MortalityCurve(fit.hatchingPer10m2PerDay(means, beta), beta, false);
  }
}
