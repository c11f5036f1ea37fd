package org.hepgrid.engine.internal.job;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.resampling.Estimate;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.resampling.VarianceMethod;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;

/** The columns that every estimate has, and the words that explain its flags. */
final class EstimateColumns {
  private final Run run;
  private final VarianceMethod variance;
  private final Map<Flag, Integer> surveysByFlag = new EnumMap<>(Flag.class);
  private int surveys;

  EstimateColumns(Run run) {
    this.run = run;
    variance = Named.pick(VarianceMethod.all(), run.text(Option.VARIANCE));
  }

  static void declare(TableBuilder table, String name) {
    table.columns(Double.class, name, name + "_jackknife", "se", "cv", "lower95", "upper95");
  }

  /** Estimates a statistic, adds its flags, and gives the cells of the declared columns. */
  List<Double> cells(Sample sample, ToDoubleFunction<Sums> statistic, Set<Flag> flags) {
    Estimate estimate;
    if (sample.size() < 2) {
      flags.add(Flag.ONE_STATION);
      estimate = Estimate.bare(statistic.applyAsDouble(sample.sums()));
    } else {
      estimate = variance.estimate(sample, statistic, run);
    }
    boolean signed = flags.contains(Flag.SYMMETRIC_INTERVAL);
    if (!signed && estimate.corrected() < 0) {
      flags.add(Flag.NEGATIVE_JACKKNIFE);
    }
    Estimate.Interval interval =
        signed ? estimate.symmetricInterval() : estimate.lognormalInterval();
    return List.of(
        estimate.value(),
        estimate.corrected(),
        estimate.standardError(),
        estimate.cv(),
        interval.lower(),
        interval.upper());
  }

  /** The cell for a survey's flags. */
  String flagsCell(Set<Flag> flags) {
    surveys++;
    flags.forEach(flag -> surveysByFlag.merge(flag, 1, Integer::sum));
    return Flag.join(flags);
  }

  /** Says what each flag in the table means. */
  void explainFlags() {
    surveysByFlag.forEach(
        (flag, count) ->
            run.notice(
                "Flag "
                    + flag.code()
                    + (surveys > 1 ? " (" + count + " of " + surveys + " surveys)" : "")
                    + ": "
                    + flag.meaning()
                    + "."));
  }
}
