package org.hepgrid.estimate;

import java.util.function.Function;
import org.hepgrid.estimate.internal.variance.Jackknife;
import org.hepgrid.estimate.internal.weighting.VoronoiWeighting;
import org.hepgrid.spatial.Frame;
import org.hepgrid.survey.Survey;

/**
 * The frame, weighting, variance and interval of an estimate. A design never changes. Give a
 * series' surveys together and in order: those near in time share what they show of the patchiness.
 */
public final class SurveyDesign {
  private final Function<Survey, Frame> frameOf;
  private final Weighting weighting;
  private final Variance variance;
  private final IntervalRule interval;

  private SurveyDesign(
      Function<Survey, Frame> frameOf,
      Weighting weighting,
      Variance variance,
      IntervalRule interval) {
    this.interval = interval;
    this.frameOf = frameOf;
    this.weighting = weighting;
    this.variance = variance;
  }

  /** One frame for every survey, with Voronoi weights and the jackknife. */
  public static SurveyDesign of(Frame frame) {
    return withFrames(survey -> frame);
  }

  /**
   * A frame for each survey, with Voronoi weights and the jackknife.
   *
   * @param frameOf is given a survey with only its usable tows, perhaps from several threads
   */
  public static SurveyDesign withFrames(Function<Survey, Frame> frameOf) {
    return new SurveyDesign(
        frameOf, new VoronoiWeighting(), new Jackknife(false), IntervalRule.CALIBRATED);
  }

  /** The same design with another weighting. */
  public SurveyDesign with(Weighting other) {
    return new SurveyDesign(frameOf, other, variance, interval);
  }

  /** The same design with another variance. */
  public SurveyDesign with(Variance other) {
    return new SurveyDesign(frameOf, weighting, other, interval);
  }

  /** The same design with another rule for intervals. They are calibrated unless this is called. */
  public SurveyDesign with(IntervalRule other) {
    return new SurveyDesign(frameOf, weighting, variance, other);
  }

  /** A survey's frame. */
  public Frame frameOf(Survey survey) {
    return frameOf.apply(survey);
  }

  /** The weighting. */
  public Weighting weighting() {
    return weighting;
  }

  /** The variance. */
  public Variance variance() {
    return variance;
  }

  /** The rule for intervals. */
  public IntervalRule interval() {
    return interval;
  }
}
