package org.hepgrid.estimate;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.estimate.internal.Estimation;
import org.hepgrid.estimate.internal.MeanEstimator;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;

/** The mean of the tows' values over a frame. */
public final class WeightedMean {
  private WeightedMean() {}

  /**
   * Each survey's Σwᵢyᵢ ÷ Σwᵢ, where yᵢ is the plain mean of the tows at station i and wᵢ is the
   * station's weight. It has the unit of the values. For a density per km², the total is this ×
   * {@link Estimate#areaKm2}.
   *
   * <p>Tows at one position are one station. A tow whose value is NaN is left out before the cells
   * are cut, and counted in the account. A station outside the frame keeps the water nearest to it,
   * and is flagged. One station gives no standard error.
   *
   * <p>NOAA SWFSC 2016, eq. 4.
   *
   * @throws DataException if no tow has a value, or a survey is nowhere near its frame
   */
  public static Estimates<Estimate> estimate(SurveyDesign design, List<Survey> surveys) {
    Journal journal = new Journal();
    Series series =
        Series.numbered(surveys, journal.account())
            .withTows(survey -> withValues(survey, journal.account()));
    return Estimation.byDesign(design, series, new MeanEstimator(), estimate -> estimate, journal);
  }

  private static List<Tow> withValues(Survey survey, Account account) {
    List<Tow> known = new ArrayList<>();
    for (Tow tow : survey.tows()) {
      if (Double.isNaN(tow.value())) {
        account.leaveOut(tow.index(), "value_unknown", "its value is not known");
      } else {
        known.add(tow);
      }
    }
    return known;
  }
}
