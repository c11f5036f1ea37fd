package org.hepgrid.stock.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/** The stock that a run arrived at. A standard error is NaN unless a fit converged. */
public final class StockAssessment {
  private static final double Z95 = 1.959964;

  /** A positive quantity, and its coefficient of variation. */
  public record WithCv(double value, double cv) {
    /** In the value's unit. */
    public double standardError() {
      return value * cv;
    }

    /** Whether the standard error is larger than the value. */
    public boolean isUndetermined() {
      return cv > 1;
    }

    /** The value over and times this are its lognormal 95% interval; NaN if undetermined. */
    public double factor95() {
      return isUndetermined() ? Double.NaN : Math.exp(Z95 * cv);
    }
  }

  /**
   * A row of Methot's Table 8. Biomass is that of 15 February.
   *
   * @param recruitsInFebruary1e9 the recruits of 1 July that live to the next 15 February
   * @param effort both fisheries' mortality on fully available fish
   */
  public record YearEstimate(
      WithCv totalT,
      WithCv spawningT,
      WithCv recruits1e9,
      double recruitsInFebruary1e9,
      double effort,
      double naturalMortality) {}

  private final LikelihoodMaximiser.Fit fit;
  private final Population stock;
  private final @Nullable SandwichCovariance errors;
  private final Set<Flag> flags;

  StockAssessment(
      LikelihoodMaximiser.Fit fit, @Nullable SandwichCovariance errors, Set<Flag> flags) {
    this.fit = fit;
    this.errors = errors;
    this.flags = Set.copyOf(flags);
    stock = fit.best().population;
  }

  /** The model that was run. */
  public SynthesisModel model() {
    return fit.best().model;
  }

  /** How well the stock fits the data. */
  public SynthesisLikelihood likelihood() {
    return fit.best();
  }

  /** The iterations that the fit took. */
  public int iterations() {
    return fit.iterations();
  }

  /** The parameters that were estimated. */
  public List<ParameterValues.Slot> estimated() {
    return fit.free();
  }

  /** The doubts that bear on every number. */
  public Set<Flag> flags() {
    return flags;
  }

  /** The stock in each year. */
  public List<YearEstimate> years() {
    List<WithCv> totalT = yearly(Population::totalBiomassT);
    List<WithCv> spawningT = yearly(AbundanceIndex.EPM::of);
    List<YearEstimate> years = new ArrayList<>();
    for (int year = 0; year < stock.data.size(); year++) {
      years.add(
          new YearEstimate(
              totalT.get(year),
              spawningT.get(year),
              parameter(new ParameterValues.Slot(ParameterKind.RECRUITMENT_1E9, year)),
              year + 1 < stock.data.size() ? stock.inFebruary(year + 1, 1) : Double.NaN,
              stock.effort(year),
              model().mortality().perYear(stock.data.year(year).mackerelT())));
    }
    return years;
  }

  /** A parameter. One that was held, or stopped at a bound, has no error. */
  public WithCv parameter(ParameterValues.Slot slot) {
    int place = fit.free().indexOf(slot);
    return new WithCv(
        stock.parameters.get(slot),
        errors == null || place < 0 || isAtBound(slot) ? Double.NaN : errors.cv(place));
  }

  /** Whether a parameter was estimated, and stopped at the edge of its range. */
  public boolean isAtBound(ParameterValues.Slot slot) {
    double value = stock.parameters.get(slot);
    return fit.free().contains(slot)
        && (value < 1.01 * slot.kind().least || value > 0.99 * slot.kind().most);
  }

  /** An index in a year, in the unit that it was observed in. */
  public double expected(AbundanceIndex index, int year) {
    return fit.best().of(index).scale * index.of(stock, year);
  }

  /** The shares of the ages that a sample should have. */
  public double[] expectedShares(StockData.AgeSample sample) {
    return stock.composition(sample.year(), sample.quarter(), sample.source());
  }

  /** The availability of each age, at a value of the temperature index. */
  public double[] availability(AgeSource source, int quarter, double indexC) {
    return Availability.of(stock.parameters, source, quarter, indexC);
  }

  private List<WithCv> yearly(ToDoubleBiFunction<Population, Integer> quantity) {
    Function<Population, double[]> series =
        any ->
            IntStream.range(0, any.data.size())
                .mapToDouble(year -> quantity.applyAsDouble(any, year))
                .toArray();
    double[] values = series.apply(stock);
    double[] cvs = errors == null ? null : errors.cv(series);
    return IntStream.range(0, values.length)
        .mapToObj(year -> new WithCv(values[year], cvs == null ? Double.NaN : cvs[year]))
        .toList();
  }
}
