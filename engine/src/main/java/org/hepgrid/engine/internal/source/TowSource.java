package org.hepgrid.engine.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.eggs.internal.larvae.CatchPart;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Notice;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.CruiseChoice;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SurveyPlan;

/** One kind of input as tows, with the account of them opened. Rows count from 0. */
public interface TowSource {
  /** A row for each tow, with the columns that the user may average or group by. */
  Table table();

  /** The number of rows. */
  int size();

  /** A row's number in the account. */
  int indexOf(int row);

  /** The row of a tow. */
  int rowOf(Tow tow);

  /** Why a row does not count, whatever its value. */
  default Optional<Notice> objection(int row) {
    return Optional.empty();
  }

  /** Whether a row stands for a tow that caught none of the species, whatever its value. */
  default boolean isImpliedZero(int row) {
    return false;
  }

  /** A row's tow, with the cautions that concern some parts of its catch. */
  Tow tow(int row, double value, Set<CatchPart> partsUsed);

  /** The cruises and stations that count; empty if the rows name no cruise. */
  Optional<CruiseChoice> cruises();

  /** The plan of seasons for some of its tows; empty if the rows lack cruises or times. */
  Optional<SurveyPlan> plan(List<Tow> tows);

  /** Whether the year and season of {@link #table} are those that {@link #plan} gives. */
  default boolean filesBySeason() {
    return false;
  }

  /** Whether the user may name a station by the number of its row. */
  default boolean numbersRows() {
    return false;
  }

  /** Some of its tows with their times, which a plan needs. */
  default List<Tow> timed(List<Tow> tows, SurveyPlan plan) {
    return tows;
  }

  /** The series, with a warning and a flag for each doubt that is peculiar to this source. */
  Series checked(Series series, Quantity quantity);
}
