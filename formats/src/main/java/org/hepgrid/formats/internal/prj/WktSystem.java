package org.hepgrid.formats.internal.prj;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;

/** Translates a coordinate system from well-known text. */
final class WktSystem {
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };
  private static final double DEGREE_RAD = Math.toRadians(1);
  private static final double PROBE_OFFSET_M = 300_000;

  private static final Pattern WGS84 = Pattern.compile("wgs(19)?84|worldgeodeticsystem1984");

  /** Datums within two metres of WGS 84. Others may share its ellipsoid and lie far from it. */
  private static final Pattern NEAR_WGS84 =
      Pattern.compile(
          WGS84.pattern()
              + "|nad(19)?83|northamerican(datum)?(of)?1983|etrs|europeanterrestrial|itrf|sirgas|popularvisuali");

  private WktSystem() {}

  /** The horizontal part, without heights and without a transformation bound to it. */
  static WktNode horizontal(WktNode node) {
    if (node.is("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS") && !node.children().isEmpty()) {
      return horizontal(node.children().get(0));
    }
    return node;
  }

  /** Whether the text only says that the system is not known, as GDAL's placeholders do. */
  static boolean isUndefined(WktNode system) {
    return WktNode.key(system.name()).matches("undefined(geographic|cartesian)?srs");
  }

  /**
   * The system's EPSG code if it has one that agrees with its definition, or else a PROJ string.
   *
   * @throws IllegalArgumentException with a clause that says why it cannot be used
   */
  static String translate(WktNode system, Consumer<Notice> notices) {
    boolean projected = system.is("PROJCS", "PROJCRS", "PROJECTEDCRS");
    if (!projected && !system.is(GEOGRAPHIC)) {
      throw new IllegalArgumentException("it is neither geographic nor projected");
    }
    WktNode base = projected ? system.require(GEOGRAPHIC) : system;
    WktNode datum = base.require("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
    double radiansPerUnit = base.unit().orElse(DEGREE_RAD);
    if (base.find("PRIMEM", "PRIMEMERIDIAN").map(meridian -> meridian.number(1)).orElse(0.0) != 0) {
      throw new IllegalArgumentException("its prime meridian is not Greenwich");
    }
    requireUsualAxes(system);
    String text;
    double probeX = 0;
    double probeY = 0;
    if (projected) {
      double metresPerUnit = system.unit().orElse(1.0);
      WktProjection projection = WktProjection.of(system, metresPerUnit, radiansPerUnit);
      text = projection.projString() + earth(datum, projection.onSphere());
      text += metresPerUnit == 1 ? "" : " +to_meter=" + plain(metresPerUnit);
      probeX = (projection.parameters().getOrDefault("x_0", 0.0) + PROBE_OFFSET_M) / metresPerUnit;
      probeY = (projection.parameters().getOrDefault("y_0", 0.0) + PROBE_OFFSET_M) / metresPerUnit;
    } else if (WktProjection.degreesPer(radiansPerUnit) == 1) {
      text = "+proj=longlat" + earth(datum, false);
    } else {
      throw new IllegalArgumentException("its unit is not the degree");
    }
    CoordinateSystem defined = CoordinateSystem.parse(text);
    Optional<String> code = code(system);
    if (code.isPresent() && agrees(code.get(), defined, probeX, probeY)) {
      return code.get();
    }
    if (defined.ignoredDatumShift().isEmpty()
        && !NEAR_WGS84.matcher(WktNode.key(datum.name())).find()) {
      notices.accept(
          Notice.of(
                  "unknown_datum_shift",
                  "any shift from {datum} to WGS 84 is ignored.",
                  datumName(datum))
              .explaining(Flag.IGNORED_DATUM));
    }
    return defined.equals(CoordinateSystem.wgs84()) && isWgs84(datum) ? "EPSG:4326" : text;
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static void requireUsualAxes(WktNode system) {
    List<String> directions =
        system.all("AXIS").stream()
            .limit(2)
            .map(axis -> WktNode.key(axis.values().size() < 2 ? "" : axis.values().get(1)))
            .sorted()
            .toList();
    // At a pole both axes point north, or both south.
    if (directions.stream().distinct().count() > 1
        && !directions.equals(List.of("east", "north"))) {
      throw new IllegalArgumentException("its axes do not point east and north");
    }
  }

  private static String earth(WktNode datum, boolean onSphere) {
    WktNode ellipsoid = datum.require("SPHEROID", "ELLIPSOID");
    double radiusM = ellipsoid.number(1) * ellipsoid.unit().orElse(1.0);
    double inverseFlattening = onSphere ? 0 : ellipsoid.number(2);
    if (isWgs84(datum) && radiusM == 6_378_137 && Math.abs(inverseFlattening - 298.2572) < 1e-4) {
      return " +datum=WGS84";
    }
    return (inverseFlattening == 0
            ? " +R=" + plain(radiusM)
            : " +a=" + plain(radiusM) + " +rf=" + plain(inverseFlattening))
        + datum.find("TOWGS84").map(to -> " +towgs84=" + String.join(",", to.values())).orElse("")
        + " +title="
        + datumName(datum);
  }

  private static boolean isWgs84(WktNode datum) {
    return WGS84.matcher(WktNode.key(datum.name())).find();
  }

  /** One word, so that a PROJ string can carry it. */
  private static String datumName(WktNode datum) {
    return datum.name().replaceFirst("^D_", "").replaceAll("\\s+", "_");
  }

  private static Optional<String> code(WktNode system) {
    return system
        .find("AUTHORITY", "ID")
        .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.values().size() > 1)
        .map(id -> "EPSG:" + id.values().get(1));
  }

  /** People edit a definition and leave its code behind. */
  private static boolean agrees(String code, CoordinateSystem defined, double x, double y) {
    try {
      CoordinateSystem listed = CoordinateSystem.parse(code);
      LonLat one = listed.toLonLat(x, y);
      LonLat other = defined.toLonLat(x, y);
      return listed.isGeographic() == defined.isGeographic()
          && (listed.ignoredDatumShift().isPresent() || defined.ignoredDatumShift().isEmpty())
          && Math.hypot(
                  one.longitudeDeg() - other.longitudeDeg(),
                  one.latitudeDeg() - other.latitudeDeg())
              < 1e-7;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
