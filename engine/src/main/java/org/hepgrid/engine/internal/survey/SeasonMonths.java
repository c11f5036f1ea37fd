package org.hepgrid.engine.internal.survey;

import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.internal.Journal;

/** When in the year a season's survey stands, by the months that the settings give it. */
public final class SeasonMonths {
  private SeasonMonths() {}

  /**
   * The mean of the season's first and last month, January being 1. It is below 1 for a season that
   * lies mostly in the year before. A season with no name takes the only one that is set.
   */
  public static double middle(String name, String months) {
    List<SurveyPlan.Season> seasons =
        SurveyPlan.of(new Run(Settings.defaults().with(Option.MONTHS, months), new Journal()))
            .seasons()
            .stream()
            .filter(season -> name.isEmpty() || season.name().equals(name))
            .toList();
    if (seasons.size() != 1) {
      throw new InputException(
          "--months %s does not say when %s. Give the month, as in --months %s=7."
              .formatted(
                  months,
                  name.isEmpty() ? "a survey with no season was made" : name + " is",
                  name.isEmpty() ? "survey" : name));
    }
    int first = seasons.get(0).firstMonth();
    int last = seasons.get(0).lastMonth();
    return ((first > last ? first - 12 : first) + last) / 2.0;
  }
}
