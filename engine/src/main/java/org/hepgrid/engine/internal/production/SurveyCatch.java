package org.hepgrid.engine.internal.production;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.method.Method;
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
  private final boolean toYolkSac;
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
    toYolkSac = run.text(Option.SERIES).equals("2");
    if (toYolkSac && !measured) {
      throw new InputException(
          "--series 2 counts yolk-sac larvae with the eggs, and the larvae of "
              + layout.survey().id()
              + " have no lengths.");
    }
    boolean cruisesFirst = Method.of(run).averagesCruisesFirst();
    ZoneOffset offset = Observation.localOffset(run);
    List<double[]> terms = new ArrayList<>();
    for (Station station : layout.stations()) {
      List<Net> own = station.observations().stream().map(one -> nets.get(one.row())).toList();
      ToDoubleFunction<Net> shares = StationCatch.shares(own, cruisesFirst);
      StationCatch caught =
          measured
              ? StationCatch.byLength(own, shares, constants, offset)
              : StationCatch.byTotal(own, shares, givenBeta, constants, offset);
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

  /** The positive stations' share of the weight. */
  public double positiveShare() {
    return means(sample.sums()).positiveShare();
  }

  double incubationDays() {
    return means(sample.sums()).incubationDays();
  }

  /** The egg stage over the positive stations. */
  EggStage stage(Means means, MortalityCurve curve) {
    if (!toYolkSac) {
      return new EggStage(
          means.eggsPer10m2(), curve.hatchingPer10m2PerDay(), means.incubationDays());
    }
    double days = means.yolkSacAgeDays();
    double end =
        curve.hatchingPer10m2PerDay() * Math.pow(days / means.incubationDays(), -curve.beta());
    return new EggStage(means.eggsPer10m2() + means.larvaePer10m2(0), end, days);
  }

  /** The egg stage over all stations, for a curve over all stations. */
  EggStage stageOverFrame(MortalityCurve curve) {
    EggStage stage = stage(means(sample.sums()), curve);
    return new EggStage(
        positiveShare() * stage.stockPer10m2(), stage.endPer10m2PerDay(), stage.days());
  }

  /** The egg stage over all stations under the nls fit; empty if the survey must borrow α or β. */
  Optional<EggStage> ownStage() {
    Means means = means(sample.sums());
    if (measured ? !fitsBeta(means) : means.stationsWithLarvae() == 0) {
      return Optional.empty();
    }
    MortalityCurve curve =
        measured
            ? classPoints().fit()
            : new MortalityCurve(positiveShare() * means.hatchingFromTotals(), givenBeta, false);
    return Optional.of(stageOverFrame(curve))
        .filter(stage -> stage.stockPer10m2() > 0 && sample.weighted().length > 1);
  }

  /** The classes' mean production over all stations, under the nls fit. */
  PowerLawPoints classPoints() {
    return LeastSquaresFit.points(means(sample.sums()), positiveShare());
  }

  double stockError() {
    return sample.stratifiedError(
        station ->
            stations.get(station).eggsPer10m2
                + (toYolkSac ? stations.get(station).larvaePer10m2[0] : 0));
  }

  double hatchingFromTotalsError() {
    return sample.stratifiedError(station -> stations.get(station).hatchingFromTotals);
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
