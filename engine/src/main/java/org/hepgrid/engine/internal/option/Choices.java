package org.hepgrid.engine.internal.option;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.production.CurveVariance;
import org.hepgrid.engine.internal.production.LarvalFit;
import org.hepgrid.engine.internal.resampling.VarianceMethod;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.simulation.StockSize;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.weighting.Weighting;

/** The words that options take, from the steps that own them. */
public final class Choices {
  private Choices() {}

  /** The weighting schemes. */
  public static List<String> weightings() {
    return Named.names(Weighting.all());
  }

  /** The variance methods. */
  public static List<String> variances() {
    return Stream.concat(
            Named.names(VarianceMethod.all()).stream(), Named.names(CurveVariance.all()).stream())
        .toList();
  }

  /** The published methods. */
  public static List<String> methods() {
    return Method.keys();
  }

  /** The fits of the larval curve. */
  public static List<String> fits() {
    return Named.names(LarvalFit.all());
  }

  /** The station patterns. */
  public static List<String> patterns() {
    return PatternChoice.keys();
  }

  /** The simulated stocks. */
  public static List<String> stocks() {
    return Stream.concat(
            Arrays.stream(StockSize.values()).map(StockSize::key), Stream.of(StockSize.DECLINING))
        .toList();
  }
}
