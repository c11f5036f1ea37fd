package org.hepgrid.eggs.internal.production;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.estimate.internal.variance.WeightedSample;
import org.hepgrid.estimate.internal.variance.WeightedSums;
import org.hepgrid.estimate.internal.weighting.Weights;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Station;
import org.hepgrid.survey.internal.SurveyLayout;

/** One survey's corrected catches, weighted, and the larval curve that any subset of them gives. */
public final class SurveyCatch {
  private final CurveFit fit;
  private final boolean measured;
  private final boolean toYolkSac;
  private final double givenBeta;
  private final int classes;
  private final List<Double> nominalMm;
  private final List<StationCatch> stations = new ArrayList<>();
  private final WeightedSample sample;

  /** Corrects the catches. Lengths are used if every net of the survey has them. */
  SurveyCatch(Weights weights, ProductionParameters parameters) {
    SurveyLayout layout = weights.layout();
    Constants constants = parameters.constants();
    fit = CurveFit.of(parameters.fit());
    measured = MeasuredNets.areAll(layout.survey());
    givenBeta = parameters.beta().orElse(constants.usualBeta());
    classes = measured ? constants.classes().count() : 0;
    nominalMm = constants.classes().nominalMm();
    toYolkSac = parameters.toYolkSac();
    if (toYolkSac && !measured) {
      throw new DataException(
          "yolk_sac_needs_lengths",
          "{@series} 2 counts yolk-sac larvae with the eggs, and the larvae of {survey} have no lengths.",
          layout.survey().id());
    }
    boolean cruisesFirst = parameters.method().averagesCruisesFirst();
    ZoneOffset offset = parameters.localOffset();
    List<double[]> terms = new ArrayList<>();
    for (Station station : layout.stationsAndHeirs()) {
      List<Tow> own = station.tows();
      ToDoubleFunction<Tow> shares = StationCatch.shares(own, cruisesFirst);
      StationCatch caught =
          measured
              ? StationCatch.byLength(own, shares, constants, offset)
              : StationCatch.byTotal(own, shares, givenBeta, constants, offset);
      stations.add(caught);
      terms.add(PositiveMeans.terms(caught, measured ? fit.terms(caught) : new double[0]));
    }
    sample = new WeightedSample(weights, terms);
  }

  /** The weighted stations. */
  public WeightedSample sample() {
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
        stations.stream()
            .map(caught -> PositiveMeans.terms(caught, classFit.terms(caught)))
            .toList();
    PositiveMeans means = means(new WeightedSample(sample.weights(), terms).sums());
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
  EggStage stage(PositiveMeans means, MortalityCurve curve) {
    if (!toYolkSac || means.stationsWithLarvae() == 0) {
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
    PositiveMeans means = means(sample.sums());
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

  /** A station's eggs over the frame's mean; 0 if there are none. */
  double eggsOverMean(int station) {
    return means(sample.sums()).eggsOverMean(term -> sample.term(station, term));
  }

  /** Its larvae, likewise. */
  double larvaeOverMean(int station) {
    return means(sample.sums()).larvaeOverMean(term -> sample.term(station, term));
  }

  /** The cautions on a larval curve, in a set that the caller may add to. */
  Set<Flag> curveFlags(PositiveMeans means, MortalityCurve curve) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (!measured) {
      flags.add(Flag.NO_LENGTHS);
    } else if (means.stationsWithLarvae() > 0 && !fitsBeta(means)) {
      flags.add(Flag.MEAN_BETA);
    }
    if (curve.beta() < 0) {
      flags.add(Flag.NEGATIVE_BETA);
    }
    if (curve.atBound()) {
      flags.add(Flag.BETA_AT_BOUND);
    }
    return flags;
  }

  /** Whether the larvae have lengths. */
  public boolean isMeasured() {
    return measured;
  }

  PositiveMeans means(WeightedSums sums) {
    return new PositiveMeans(sums, classes);
  }

  /** Whether β can be fitted: it takes larvae at two stations, and in two classes. */
  static boolean fitsBeta(PositiveMeans means) {
    return means.stationsWithLarvae() > 1 && means.classesWithLarvae() > 1;
  }

  /** The survey's own β; NaN if it has none. */
  double fittedBeta() {
    PositiveMeans means = means(sample.sums());
    return fitsBeta(means) ? fit.fit(means).beta() : Double.NaN;
  }

  /** The curve, for means that hold some larvae. */
  MortalityCurve curve(PositiveMeans means, FallbackRate fallbackBeta) {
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
