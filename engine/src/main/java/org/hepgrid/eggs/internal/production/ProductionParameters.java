package org.hepgrid.eggs.internal.production;

import java.time.ZoneOffset;
import java.util.OptionalDouble;
import org.hepgrid.eggs.LarvalFit;
import org.hepgrid.eggs.internal.larvae.Constants;

/**
 * How egg production is estimated.
 *
 * @param constants already adapted to the method
 * @param localOffset of the time in which a tow's hour and month are taken
 * @param alphaPerDay for a sparse survey, when no other offers a mean
 * @param beta likewise, and for larvae without lengths
 * @param toYolkSac whether mortality is constant up to the yolk-sac larva, as in Lo's series 2
 * @param poolsMortality whether egg mortality is shared among the surveys near in time
 */
public record ProductionParameters(
    ProductionMethod method,
    Constants constants,
    LarvalFit fit,
    ZoneOffset localOffset,
    OptionalDouble alphaPerDay,
    OptionalDouble beta,
    boolean toYolkSac,
    boolean poolsMortality) {

  /** The same with another fit and mortality. */
  public ProductionParameters with(LarvalFit otherFit, boolean pools) {
    return new ProductionParameters(
        method, constants, otherFit, localOffset, alphaPerDay, beta, toYolkSac, pools);
  }
}
