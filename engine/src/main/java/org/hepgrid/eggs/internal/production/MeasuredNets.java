package org.hepgrid.eggs.internal.production;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.Tows;

/** Sorts out the nets whose larvae were counted but not measured, for work that goes by length. */
public final class MeasuredNets {
  private MeasuredNets() {}

  /** Whether every net of a survey has its larvae's lengths. */
  public static boolean areAll(Survey survey) {
    return survey.tows().stream().noneMatch(MeasuredNets::isUnmeasured);
  }

  /** A survey with measured larvae loses its nets that have only a total, and is flagged. */
  static Series alike(Series series, Journal journal) {
    return series.withTows(survey -> alike(survey, journal.account()));
  }

  /**
   * The same; and a survey whose larvae all went unmeasured is dropped, since only its empty nets
   * would be left.
   */
  public static Series only(Series series, Journal journal) {
    List<String> dropped = new ArrayList<>();
    Series kept =
        series.withTows(
            survey -> {
              if (hasMeasuredLarvae(survey) || areAll(survey)) {
                return alike(survey, journal.account());
              }
              dropped.add(survey.id());
              survey
                  .tows()
                  .forEach(
                      net ->
                          journal
                              .account()
                              .leaveOut(
                                  net.index(),
                                  "survey_unmeasured",
                                  "its survey's larvae were not measured"));
              return List.of();
            });
    if (!dropped.isEmpty()) {
      journal.notice(
          "surveys_without_lengths",
          "Warning: {@corrected} needs lengths, so surveys whose larvae have none are left out: {surveys}.",
          dropped);
    }
    return kept;
  }

  private static List<Tow> alike(Survey survey, Account account) {
    if (!hasMeasuredLarvae(survey) || areAll(survey)) {
      return survey.tows();
    }
    List<Tow> kept = new ArrayList<>();
    for (Tow net : survey.tows()) {
      if (isUnmeasured(net)) {
        account.leaveOut(
            net.index(), "net_unmeasured", "its larvae were counted but not all measured");
      } else {
        kept.add(net.with(Flag.UNMEASURED_NETS));
      }
    }
    return kept;
  }

  private static boolean hasMeasuredLarvae(Survey survey) {
    return survey.tows().stream()
        .map(net -> Tows.catchOf(net).lengths())
        .anyMatch(lengths -> lengths != null && !lengths.isEmpty());
  }

  private static boolean isUnmeasured(Tow net) {
    return Tows.catchOf(net).lengths() == null;
  }
}
