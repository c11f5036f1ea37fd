package org.hepgrid.engine.internal.estimation;

import java.util.List;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.nets.Nets;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.notice.internal.Account;

/** Reads nets as the settings ask, and fills in the settings that only the nets can settle. */
final class NetInput {
  private static final int MANY_NETS = 20;

  private NetInput() {}

  static Nets read(List<Table> data, Constants constants, Run run) {
    if (run.settings().given().contains(Option.CONSTANTS)
        && run.optionalText(Option.SPECIES).isEmpty()) {
      run.assume(Option.SPECIES, constants.species());
    }
    Nets nets = NetTables.read(data, gears(constants, run), run);
    LocalZone.assume(nets.all().stream().map(net -> net.haul().place()), run);
    warnOfLostTimes(nets, run);
    requireGridForPattern(nets, run);
    return nets;
  }

  /** The gears that count: the user's, or else those that the constants describe. */
  private static Set<String> gears(Constants constants, Run run) {
    return run.optionalText(Option.GEARS)
        .map(NetTables::gearsIn)
        .orElse(constants.gears().keySet());
  }

  /**
   * A date that lost its time becomes midnight in some zone, which daylight saving splits in two.
   */
  private static void warnOfLostTimes(Nets nets, Run run) {
    int secondsPerDay = 86_400;
    if (nets.all().size() >= MANY_NETS
        && nets.all().stream()
                .mapToLong(net -> Math.floorMod(net.haul().epochSecond(), secondsPerDay))
                .distinct()
                .limit(3)
                .count()
            < 3) {
      run.notice(
          "Warning: all tows have the same time of day, or one of two. If the times were lost, the corrections for daylight and the surveys' months are wrong.");
    }
  }

  private static void requireGridForPattern(Nets nets, Run run) {
    long offGrid = nets.all().stream().filter(net -> net.haul().place().grid() == null).count();
    if (offGrid == 0 || PatternChoice.named(run.text(Option.PATTERN)) == PatternChoice.ALL) {
      return;
    }
    String fault = Account.count(offGrid) + " nets have no CalCOFI line and station";
    if (run.settings().given().contains(Option.PATTERN)) {
      throw new InputException("--pattern picks stations by line and station, and " + fault + ".");
    }
    run.notice("Warning: " + fault + ", so no pattern applies to them and all are kept.");
  }
}
