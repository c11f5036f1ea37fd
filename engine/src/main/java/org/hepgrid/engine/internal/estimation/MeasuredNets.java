package org.hepgrid.engine.internal.estimation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.notice.Flag;

/** Sorts out the nets whose larvae were counted but not measured, for work that goes by length. */
record MeasuredNets(List<Net> nets, Run run) {

  /** A survey with measured larvae loses its nets that have only a total, and is flagged. */
  Series alike(Series series) {
    return series.with(series.surveys().stream().map(this::alike).toList());
  }

  /**
   * The same; and a survey whose larvae all went unmeasured is dropped, since only its empty nets
   * would be left.
   */
  Series only(Series series) {
    List<Survey> kept = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (Survey survey : series.surveys()) {
      if (hasMeasuredLarvae(survey)
          || survey.observations().stream().noneMatch(this::isUnmeasured)) {
        kept.add(alike(survey));
      } else {
        dropped.add(survey.id());
        survey
            .observations()
            .forEach(
                one -> run.account().leaveOut(one.id(), "its survey's larvae were not measured"));
      }
    }
    if (!dropped.isEmpty()) {
      run.notice(
          "Warning: --corrected needs lengths, so surveys whose larvae have none are left out: "
              + Phrases.some(dropped)
              + ".");
    }
    return series.with(kept);
  }

  private Survey alike(Survey survey) {
    if (!hasMeasuredLarvae(survey)
        || survey.observations().stream().noneMatch(this::isUnmeasured)) {
      return survey;
    }
    List<Observation> kept = new ArrayList<>();
    for (Observation one : survey.observations()) {
      if (isUnmeasured(one)) {
        run.account().leaveOut(one.id(), "its larvae were counted but not all measured");
      } else {
        Set<Flag> flags = EnumSet.of(Flag.UNMEASURED_NETS);
        flags.addAll(one.flags());
        kept.add(new Observation(one.id(), one.row(), one.place(), flags));
      }
    }
    return new Survey(survey.key(), kept);
  }

  private boolean hasMeasuredLarvae(Survey survey) {
    return survey.observations().stream()
        .map(one -> nets.get(one.row()).lengths())
        .anyMatch(lengths -> lengths != null && !lengths.isEmpty());
  }

  private boolean isUnmeasured(Observation one) {
    return nets.get(one.row()).lengths() == null;
  }
}
