package org.hepgrid.engine.internal.production;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.internal.Decimals;

/**
 * The α or β of a sparse survey: the plain mean over the surveys that could estimate it, or else
 * the user's. Replicates take the same value as the full data.
 */
final class Fallback {
  private final Option option;
  private final OptionalDouble mean;
  private final Run run;

  /** Takes each survey's estimate, or NaN where it has none. */
  Fallback(Option option, DoubleStream estimates, Run run) {
    this.option = option;
    mean = estimates.filter(estimate -> !Double.isNaN(estimate)).average();
    this.run = run;
  }

  /** The value, for a survey that cannot do without it for the reason given. */
  double value(String surveyId, String reason) {
    OptionalDouble given = run.optionalNumber(option);
    if (mean.isPresent()) {
      if (given.isPresent()) {
        run.notice(
            "Sparse surveys take the series' mean "
                + option.key()
                + ", "
                + Decimals.format(mean.getAsDouble())
                + "; --"
                + option.key()
                + " serves them only when no survey offers a mean.");
      }
      return mean.getAsDouble();
    }
    return given.orElseThrow(
        () ->
            new InputException(
                "Survey "
                    + surveyId
                    + " has "
                    + reason
                    + ", and no other survey offers a mean "
                    + option.key()
                    + ": give one with --"
                    + option.key()
                    + "."));
  }
}
