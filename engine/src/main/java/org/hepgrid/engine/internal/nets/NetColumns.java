package org.hepgrid.engine.internal.nets;

import java.util.Locale;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.position.Places;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.jspecify.annotations.Nullable;

/** Reads the columns that every table of nets has, in either of ERDDAP's schemas. */
final class NetColumns {
  private final Table table;
  private final VisitColumns visits;
  private final Field gear;
  private final Field towNumber;
  private final Field side;
  private final Field time;
  private final CatchColumns catches;
  private final Places places;
  private final @Nullable Field temperature;
  private final @Nullable Field simulated;

  /** One row of such a table. */
  record Row(NetColumns columns, int index) {
    String where() {
      return columns.table.name() + ", " + columns.table.locate(index);
    }

    /** Whether a count gives the same density by both rows, but for rounding. */
    boolean scalesLike(Row other) {
      return Math.abs(per10m2EachCounted() / other.per10m2EachCounted() - 1) < 0.01;
    }

    private double per10m2EachCounted() {
      return columns.catches.haulFactor(index) / columns.catches.proportionSorted(index);
    }
  }

  /** The columns that identify a visit to a station. */
  record VisitColumns(Field cruise, Field shipCode, Field orderOccupied) {
    static VisitColumns of(Table table) {
      return new VisitColumns(
          Field.require(table, Role.CRUISE),
          Field.require(table, Role.SHIP_CODE),
          Field.require(table, Role.ORDER_OCCUPIED));
    }

    NetKey.Visit read(int row) {
      return new NetKey.Visit(
          present(cruise, row), plainCode(shipCode.code(row)), whole(orderOccupied, row));
    }
  }

  NetColumns(Table table, Run run) {
    this.table = table;
    visits = VisitColumns.of(table);
    gear = Field.require(table, Role.GEAR);
    towNumber = Field.require(table, Role.TOW_NUMBER);
    side = Field.require(table, Role.SIDE);
    time = Field.require(table, Role.TIME);
    catches = new CatchColumns(table, run);
    places = Places.of(table, run);
    temperature = Field.find(table, Role.TEMPERATURE).orElse(null);
    simulated = Field.find(table, Role.SIMULATED).orElse(null);
  }

  NetKey key(int row) {
    return new NetKey(
        visits.read(row), plainCode(present(gear, row)), whole(towNumber, row), side(row));
  }

  @Nullable LineStation station(int row) {
    return places.station(row);
  }

  Place place(int row) {
    return places.read(row);
  }

  Haul haul(int row) {
    long epochSecond = time.epochSecond(row);
    if (!time.hasTimeOfDay(row)) {
      throw time.error(row, "a tow needs its time of day, and " + time.text(row) + " has none");
    }
    return new Haul(
        epochSecond, places.read(row), catches.haulFactor(row), catches.proportionSorted(row));
  }

  /** The row's own temperature; NaN if it has none. */
  double temperatureC(int row) {
    return temperature == null ? Double.NaN : Temperature.read(temperature, row);
  }

  boolean isSimulated(int row) {
    return simulated != null && NetTables.isYes(simulated, row);
  }

  private String side(int row) {
    String text = side.text(row);
    return switch (text.toUpperCase(Locale.ROOT)) {
      case "" -> "";
      case "S", "STARBOARD", "STBD" -> "S";
      case "P", "PORT" -> "P";
      default -> throw side.error(row, "'" + text + "' is neither port (P) nor starboard (S)");
    };
  }

  private static String present(Field field, int row) {
    if (field.isMissing(row)) {
      throw field.error(row, "the cell is empty, and the net cannot be identified without it");
    }
    return field.code(row);
  }

  private static String whole(Field field, int row) {
    double number = field.number(row);
    if (number != Math.rint(number)) {
      throw field.error(row, field.text(row) + " is not a whole number");
    }
    return Long.toString((long) number);
  }

  /** Typed as "jd." in one file, a code must still join JD in another. */
  private static String plainCode(String code) {
    return (code.endsWith(".") ? code.substring(0, code.length() - 1) : code)
        .toUpperCase(Locale.ROOT);
  }
}
