package org.hepgrid.engine.internal.source.nets;

import java.util.Locale;
import org.hepgrid.engine.internal.source.TowOptions;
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

  /** The user's temperature for cruises that have none. */
  static Temperature given(TowOptions options) {
    double degreesC = options.temperatureC().orElse(Double.NaN);
    return Double.isNaN(degreesC) ? NONE : new Temperature(degreesC, Source.GIVEN);
  }

  /** A cell in degrees Celsius; NaN if blank. */
  static double read(Field field, int row) {
    double degreesC = field.numberOrNaN(row);
    if (degreesC < -2 || degreesC > 40) {
      throw field.error(
          row,
          "temperature_out_of_range",
          "{text} is no sea temperature in degrees Celsius",
          field.text(row));
    }
    return degreesC;
  }
}
