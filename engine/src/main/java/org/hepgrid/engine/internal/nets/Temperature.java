package org.hepgrid.engine.internal.nets;

import java.util.Locale;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;

/** A net's surface temperature, NaN if it has none, and where the figure comes from. */
public record Temperature(double degreesC, Source source) {
  static final Temperature NONE = new Temperature(Double.NaN, Source.NONE);

  /** Where a temperature comes from. */
  public enum Source {
    MEASURED,
    INTERPOLATED,
    GIVEN,
    NONE;

    String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether there is a figure. */
  public boolean isKnown() {
    return source != Source.NONE;
  }

  /** The user's temperature for cruises that have none. */
  static Temperature given(Run run) {
    double degreesC = run.optionalNumber(Option.TEMPERATURE).orElse(Double.NaN);
    return Double.isNaN(degreesC) ? NONE : new Temperature(degreesC, Source.GIVEN);
  }

  /** A cell in degrees Celsius; NaN if blank. */
  static double read(Field field, int row) {
    double degreesC = field.numberOrNaN(row);
    if (degreesC < -2 || degreesC > 40) {
      throw field.error(row, field.text(row) + " is no sea temperature in degrees Celsius");
    }
    return degreesC;
  }
}
