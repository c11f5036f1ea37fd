package org.hepgrid.survey;

import java.util.List;
import org.hepgrid.notice.DataException;
import org.jspecify.annotations.Nullable;

/**
 * One net's catch of one species, as it was counted.
 *
 * @param haulFactor turns a count into a number per 10 m² of sea; above 0
 * @param proportionSorted the share of the sample that was examined, above 0 and at most 1
 * @param temperatureC at the surface, from −2 to 40; NaN if not known
 * @param eggCount NaN if the net was not examined for eggs, which is not a zero
 * @param larvaeCount likewise
 * @param lengths the larvae by preserved length; null if they were not measured
 */
public record NetCatch(
    double haulFactor,
    double proportionSorted,
    double temperatureC,
    double eggCount,
    double larvaeCount,
    @Nullable List<LengthCount> lengths) {

  /** So many larvae of one preserved length. */
  public record LengthCount(double preservedMm, double count) {}

  /**
   * Checks the figures.
   *
   * @throws DataException if one is out of its range, or a count is negative
   */
  public NetCatch {
    require(haulFactor > 0 && Double.isFinite(haulFactor), "haulFactor", haulFactor);
    require(proportionSorted > 0 && proportionSorted <= 1, "proportionSorted", proportionSorted);
    require(!(temperatureC < -2 || temperatureC > 40), "temperatureC", temperatureC);
    require(isCountOrNaN(eggCount), "eggCount", eggCount);
    require(isCountOrNaN(larvaeCount), "larvaeCount", larvaeCount);
    if (lengths != null) {
      lengths = List.copyOf(lengths);
      for (LengthCount item : lengths) {
        require(item.preservedMm >= 0, "preservedMm", item.preservedMm);
        require(item.count >= 0 && Double.isFinite(item.count), "count", item.count);
      }
    }
  }

  /**
   * A count as a density: count × haul factor ÷ proportion sorted.
   *
   * <p>NOAA SWFSC 2016, eq. 2 and 3.
   */
  public double per10m2(double count) {
    return count * haulFactor / proportionSorted;
  }

  /** Whether its eggs were counted. */
  public boolean hasEggCount() {
    return !Double.isNaN(eggCount);
  }

  /** Whether its larvae were counted. */
  public boolean hasLarvaeCount() {
    return !Double.isNaN(larvaeCount);
  }

  private static boolean isCountOrNaN(double count) {
    return !(count < 0 || Double.isInfinite(count));
  }

  private static void require(boolean holds, String name, double value) {
    if (!holds) {
      throw new DataException(
          "catch_out_of_range", "A net's {name} cannot be {value:s}.", name, value);
    }
  }
}
