package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.FIT;
import static org.hepgrid.engine.Option.ROUNDS;
import static org.hepgrid.engine.Option.SEED;
import static org.hepgrid.engine.Option.SIMULATIONS;
import static org.hepgrid.engine.Option.STOCK;
import static org.hepgrid.engine.Option.VARIANCE;
import static org.hepgrid.engine.Option.WEIGHTS;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.crs.LineStation;
import org.hepgrid.eggs.LarvalFit;
import org.hepgrid.eggs.internal.production.FittedProduction;
import org.hepgrid.eggs.internal.simulation.CoastDistance;
import org.hepgrid.eggs.internal.simulation.MethodScore;
import org.hepgrid.eggs.internal.simulation.StockSize;
import org.hepgrid.eggs.internal.simulation.Study;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.choice.VarianceChoice;
import org.hepgrid.engine.internal.command.input.LayoutInput;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.input.OwnOptions;
import org.hepgrid.engine.internal.command.input.TowInput;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.estimate.internal.variance.Resampling;
import org.hepgrid.estimate.internal.weighting.SeriesWeights;
import org.hepgrid.estimate.internal.weighting.WeightingScheme;
import org.hepgrid.estimate.internal.weighting.Weights;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.Station;
import org.hepgrid.survey.internal.StationChoice;

/** Scores every weighting, fit and variance on simulated surveys of a known truth. */
public final class StudyCommand implements Command {
  // Enough for a standard error within 5%, at a fifth of the usual cost.
  private static final String BOOTSTRAP_ROUNDS = "200";

  @Override
  public Set<Option> options() {
    return OptionSets.ofWeights(STOCK, SIMULATIONS, SEED, FIT, VARIANCE, ROUNDS);
  }

  @Override
  public void presetOptions(List<Table> data, OptionValues.Builder options) {
    options.supply(ROUNDS, BOOTSTRAP_ROUNDS, Settings.Origin.PRESET);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    Journal journal = result.journal();
    List<Resampling> variances =
        chosen(VARIANCE, VarianceChoice.class, VarianceChoice.OF_STATIONS, options).stream()
            .map(choice -> choice.resampling(new OwnOptions(options, result, false)))
            .toList();
    List<LineStation> pattern = data.isEmpty() ? StationChoice.CORE.stations() : List.of();
    List<Tow> design =
        data.isEmpty()
            ? pattern.stream().map(station -> Tow.of(Place.of(station), 1)).toList()
            : TowInput.ofPoints(SingleTable.of(data), Optional.empty(), options, result).tows();
    LayoutInput input = new LayoutInput(Series.ofOne(design), false, false, options, result);
    Study study =
        new Study(
            input.frame(),
            new CoastDistance(input.frame(), input.land(), journal),
            input.layout().layouts().get(0).stations().stream().map(Station::place).toList(),
            pattern,
            (int) options.number(SIMULATIONS),
            (int) options.number(SEED));
    List<WeightingScheme> weightings =
        options.isSet(WEIGHTS) ? List.of(input.weighting(WEIGHTS)) : input.usableWeightings();
    List<StockSize> sizes =
        options.text(STOCK).equals(STOCK.defaultValue().orElseThrow())
            ? List.of(StockSize.values())
            : List.of(options.choice(STOCK, StockSize.class));
    TableBuilder table =
        new TableBuilder("study")
            .columns(String.class, "stock", "weights", "fit", "variance")
            .columns(Long.class, "surveys")
            .columns(Double.class, "true_p0", "bias", "bias_mcse", "rmse", "rmse_mcse")
            .columns(Double.class, "coverage", "coverage_mcse", "se_over_sd")
            .columns(String.class, "flags");
    int done = 0;
    for (StockSize size : sizes) {
      SeriesLayout surveys = study.simulate(size, journal);
      for (WeightingScheme weighting : weightings) {
        journal.progress(
            "Simulated " + size.key() + " stock, " + weighting.name() + " weights",
            0.3 + 0.7 * done++ / sizes.size() / weightings.size());
        List<Weights> weights = SeriesWeights.of(surveys, weighting, journal.aside());
        for (LarvalFit fit : chosen(FIT, LarvalFit.class, List.of(LarvalFit.values()), options)) {
          List<FittedProduction> fitted = Study.fit(weights, fit, journal);
          for (Resampling variance : variances) {
            MethodScore score = study.score(size, fitted, variance, journal);
            table.row(
                List.of(
                    size.key(),
                    weighting.name(),
                    fit.name().toLowerCase(Locale.ROOT),
                    variance.name(),
                    fitted.size(),
                    study.truth(size),
                    score.bias(),
                    score.biasError(),
                    score.rmse(),
                    score.rmseError(),
                    score.coverage(),
                    score.coverageError(),
                    score.seOverSd(),
                    Flag.SIMULATED.code()));
          }
        }
      }
    }
    journal.notice(
        Notice.of(
                "study_simulated",
                "These surveys are simulated. Bias and rmse are shares of the truth; mcse is a Monte Carlo standard error.")
            .explaining(Flag.SIMULATED));
    return table.build();
  }

  /** Every way, unless the user named one. */
  private static <E extends Enum<E>> List<E> chosen(
      Option option, Class<E> type, Collection<E> all, OptionValues options) {
    return options.isSet(option) ? List.of(options.choice(option, type)) : List.copyOf(all);
  }
}
