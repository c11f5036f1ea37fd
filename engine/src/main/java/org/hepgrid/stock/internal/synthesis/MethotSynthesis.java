package org.hepgrid.stock.internal.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.notice.internal.Parallel;

/** The three ways to use the model: run it as given, fit it, or fit many variants of it. */
public final class MethotSynthesis {
  private MethotSynthesis() {}

  /** Runs the given parameters as they stand. */
  public static StockAssessment asGiven(
      SynthesisModel model, GivenParameters given, Journal journal) {
    SynthesisLikelihood run = model.at(given.fixed(model.data(), journal));
    Optional<Notice> shortfall = FitDiagnostics.shortfall(run.population);
    if (shortfall.isPresent()) {
      throw new DataException(
          "synthesis_shortfall_as_given",
          "{shortfall} Check the landings, and the parameters of the years before.",
          shortfall.get());
    }
    return new StockAssessment(
        new LikelihoodMaximiser.Fit(run, List.of(), false, 0), null, Set.of(Flag.NOT_FITTED));
  }

  /** Fits the model. Only a fit that converges has standard errors. */
  public static StockAssessment fit(
      SynthesisModel model, GivenParameters start, int mostIterations, Journal journal) {
    journal.progress("Fitting", 0.1);
    LikelihoodMaximiser.Fit fit = maximise(model, start, mostIterations, journal);
    Optional<Notice> shortfall = FitDiagnostics.shortfall(fit.best().population);
    if (shortfall.isPresent()) {
      throw fit.converged()
          ? new DataException(
              "synthesis_shortfall_converged",
              "{shortfall} The other data allow no larger stock. Check the landings and the units of epm.",
              shortfall.get())
          : new DataException(
              "synthesis_shortfall_not_converged",
              "{shortfall} The fit has not converged either. Check the landings, or raise {@iterations}.",
              shortfall.get());
    }
    journal.progress("Standard errors", 0.9);
    StockAssessment stock =
        new StockAssessment(
            fit, fit.converged() ? new SandwichCovariance(fit) : null, FitDiagnostics.flags(fit));
    List<String> held =
        labels(model.data(), slot -> !slot.kind().countsFish() && !fit.free().contains(slot));
    if (!held.isEmpty()) {
      journal.notice(
          "synthesis_parameters_held",
          "No data bear on these, so they keep their given or Methot's values: {parameters}.",
          held);
    }
    List<String> atBound = labels(model.data(), stock::isAtBound);
    if (!atBound.isEmpty()) {
      journal.notice(
          "synthesis_parameters_at_bound", "At the edge of their range: {parameters}.", atBound);
    }
    return stock;
  }

  /** Fits each model, without standard errors. One that falls short of the landings is flagged. */
  public static List<StockAssessment> profile(
      List<SynthesisModel> models, GivenParameters start, int mostIterations, Journal journal) {
    journal.progress("Fitting " + models.size() + " models", 0.1);
    return Parallel.map(models, model -> maximise(model, start, mostIterations, journal)).stream()
        .map(fit -> new StockAssessment(fit, null, FitDiagnostics.flags(fit)))
        .toList();
  }

  private static LikelihoodMaximiser.Fit maximise(
      SynthesisModel model, GivenParameters start, int mostIterations, Journal journal) {
    FitDiagnostics.beforeFit(model);
    return LikelihoodMaximiser.fit(model, start.start(model), mostIterations, journal::heartbeat);
  }

  private static List<String> labels(StockData data, Predicate<ParameterValues.Slot> test) {
    return ParameterValues.slots(data.size()).stream()
        .filter(test)
        .map(slot -> slot.label(data.firstYear()))
        .toList();
  }
}
