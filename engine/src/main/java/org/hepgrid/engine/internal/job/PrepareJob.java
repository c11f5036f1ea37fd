package org.hepgrid.engine.internal.job;

import java.util.List;
import java.util.TreeSet;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.nets.Nets;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.survey.Series;

/** Flattens CalCOFI's tables into one layer of nets. */
public final class PrepareJob {
  private PrepareJob() {}

  /** A row for each net with a count. Every station is kept unless the user names a pattern. */
  public static Table run(List<Table> data, Run run) {
    NetRows rows = NetRows.read(data, run);
    PatternChoice pattern =
        run.settings().given().contains(Option.PATTERN) ? rows.pattern() : PatternChoice.ALL;
    List<Net> kept =
        rows.kept(pattern).stream().map(one -> rows.nets().all().get(one.row())).toList();
    if (kept.isEmpty()) {
      throw Series.noSurveyLeft(run);
    }
    kept.forEach(net -> run.account().use(net.id()));
    Constants constants = Constants.of(run);
    if (run.optionalText(Option.GEARS).isEmpty()
        && data.stream().noneMatch(NetTables::isPrepared)) {
      // The layer records them, so that a run which asks for others can be told.
      run.assume(Option.GEARS, String.join(",", new TreeSet<>(constants.gears().keySet())));
    }
    return new NetRows(new Nets(kept, rows.nets().species()), constants, run).layer();
  }
}
