package org.hepgrid.eggs.internal.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.hepgrid.eggs.internal.production.ResidualScale.Residual;
import org.hepgrid.estimate.internal.variance.ValueWithError;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.notice.internal.Parallel;

/**
 * The bootstrap of the mortality curves' residuals. Those of all years, each divided by its
 * expected size, make one pool. A round draws one for each class, centres them, scales them back,
 * adds them to the fitted curve and fits again. The eggs are held, so the intervals show the
 * curve's error alone.
 *
 * <p>Fissel, Lo and Herrick 2011, Appendix B.
 */
public record ResidualBootstrap(int wantedRounds, int seed) implements CurveVariance {
  private static final int MOST_EMPTY_CLASSES = 2;
  private static final double MOST_BETA = 3;
  // In a weak year nearly every draw may be discarded; past this many a round, the method gives up.
  private static final int MOST_DRAWS_PER_ROUND = 500;

  private record Round(MortalityCurve curve, double alphaPerDay, double spawningPer10m2PerDay) {}

  @Override
  public String name() {
    return "residual";
  }

  @Override
  public Set<Flag> cautions() {
    return Set.of(Flag.CURVE_ERROR_ONLY);
  }

  @Override
  public List<Optional<Spread>> of(List<SurveyCatch> series, Journal journal) {
    List<Residual> all =
        series.stream()
            .filter(ResidualBootstrap::hasCurve)
            .flatMap(survey -> residuals(survey).stream())
            .toList();
    if (all.isEmpty()) {
      return series.stream().map(survey -> Optional.<Spread>empty()).toList();
    }
    ResidualScale scale = new ResidualScale(all);
    double[] pool =
        all.stream()
            .mapToDouble(one -> one.value() / scale.of(one))
            .filter(Double::isFinite)
            .toArray();
    return Parallel.map(
        series,
        survey ->
            hasCurve(survey) && pool.length > 0
                ? resample(survey, scale, pool, journal)
                : Optional.empty());
  }

  /** One round's production in each class; empty if too many classes fall below zero (eq. B5). */
  static Optional<double[]> perturbed(double[] fitted, double[] scales, double[] drawn) {
    double centre = Arrays.stream(drawn).sum() / drawn.length;
    double[] production = new double[fitted.length];
    int empty = 0;
    for (int c = 0; c < fitted.length; c++) {
      production[c] = Math.max(0, fitted[c] + (drawn[c] - centre) * scales[c]);
      empty += production[c] == 0 ? 1 : 0;
    }
    return empty > MOST_EMPTY_CLASSES ? Optional.empty() : Optional.of(production);
  }

  /** Least squares; or a line through the logarithms, if that gives no β from 0 to 3. */
  static MortalityCurve refit(PowerLawPoints points) {
    MortalityCurve curve = points.fit();
    return curve.beta() >= 0 && curve.beta() <= MOST_BETA ? curve : points.fitInLogs();
  }

  private Optional<Spread> resample(
      SurveyCatch survey, ResidualScale scale, double[] pool, Journal journal) {
    PowerLawPoints points = survey.classPoints();
    double[] fitted = points.fitted(points.fit());
    double[] scales = residuals(survey).stream().mapToDouble(scale::of).toArray();
    SplittableRandom random = new SplittableRandom(survey.sample().layout().seed(seed));

    List<Round> rounds = new ArrayList<>();
    double[] drawn = new double[fitted.length];
    for (long draw = 0;
        rounds.size() < wantedRounds && draw < (long) MOST_DRAWS_PER_ROUND * wantedRounds;
        draw++) {
      if (draw % 1024 == 0) {
        journal.heartbeat();
      }
      Arrays.setAll(drawn, c -> pool[random.nextInt(pool.length)]);
      perturbed(fitted, scales, drawn)
          .ifPresent(production -> rounds.add(round(survey, refit(points.with(production)))));
    }
    if (rounds.size() < wantedRounds) {
      return Optional.empty();
    }
    return Optional.of(
        new Spread(
            spread(rounds, Round::spawningPer10m2PerDay),
            interval(rounds, Round::spawningPer10m2PerDay),
            interval(rounds, round -> round.curve.hatchingPer10m2PerDay()),
            interval(rounds, Round::alphaPerDay),
            interval(rounds, round -> round.curve.beta()),
            new StageErrors(
                0,
                spread(rounds, round -> survey.stageOverFrame(round.curve).endPer10m2PerDay()),
                0)));
  }

  private static Round round(SurveyCatch survey, MortalityCurve curve) {
    EggStage stage = survey.stageOverFrame(curve);
    double alphaPerDay = stage.alphaPerDay();
    return new Round(curve, alphaPerDay, stage.spawningPer10m2PerDay(alphaPerDay));
  }

  private static double spread(List<Round> rounds, ToDoubleFunction<Round> figure) {
    return new StandardDeviation().evaluate(rounds.stream().mapToDouble(figure).toArray());
  }

  private static ValueWithError.Interval interval(
      List<Round> rounds, ToDoubleFunction<Round> figure) {
    Percentile quantiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    quantiles.setData(rounds.stream().mapToDouble(figure).toArray());
    return new ValueWithError.Interval(quantiles.evaluate(2.5), quantiles.evaluate(97.5));
  }

  /** Up to two classes may be emptied, and a line with a standard error takes three more. */
  private static boolean hasCurve(SurveyCatch survey) {
    return survey.isMeasured()
        && survey.ownStage().isPresent()
        && survey.classPoints().size() > MOST_EMPTY_CLASSES + 2;
  }

  private static List<Residual> residuals(SurveyCatch survey) {
    PowerLawPoints points = survey.classPoints();
    double[] fitted = points.fitted(points.fit());
    List<Object> key = survey.sample().layout().survey().key();
    int year = !key.isEmpty() && key.get(0) instanceof Long number ? number.intValue() : 0;
    return IntStream.range(0, fitted.length)
        .mapToObj(
            c ->
                new Residual(
                    year,
                    points.relativeAge(c) * survey.incubationDays(),
                    points.production(c) - fitted[c]))
        .toList();
  }
}
