package org.hepgrid.engine.internal.weighting;

import java.util.List;
import java.util.Locale;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.run.Run;

/** Tells the user how much water a weighting left to no station, and what was done about it. */
public final class Coverage {
  private Coverage() {}

  /** Says nothing if every survey's frame is covered. */
  public static void report(Weighting weighting, List<Weights> surveys, Run run) {
    double[] percents =
        surveys.stream()
            .mapToDouble(weights -> 100 * weights.uncoveredShare())
            .filter(share -> share > 0)
            .sorted()
            .toArray();
    if (percents.length == 0) {
      return;
    }
    String most = String.format(Locale.ROOT, "%.3g%% of the frame", percents[percents.length - 1]);
    run.notice(
        "Weights '"
            + weighting.name()
            + "' leave "
            + (surveys.size() == 1 ? most : "up to " + most)
            + " uncovered"
            + (surveys.size() == 1
                ? ""
                : ", in " + percents.length + " of " + surveys.size() + " surveys")
            + ": "
            + weighting.uncoveredWater().orElse("")
            + (Method.of(run).takesUncoveredAsEmpty()
                ? ". That water is taken to be empty, as Lo does."
                : ". That water is taken to be like the mean of the rest."));
  }
}
