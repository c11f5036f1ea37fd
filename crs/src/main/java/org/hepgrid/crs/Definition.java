package org.hepgrid.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.units.Unit;
import org.locationtech.proj4j.units.Units;

/**
 * What a PROJ string means.
 *
 * @param plane null unless the system is projected
 * @param metresPerUnit NaN unless the system is projected
 */
record Definition(Kind kind, Earth earth, @Nullable Plane plane, double metresPerUnit) {
  enum Kind {
    GEOGRAPHIC,
    PROJECTED,
    CALCOFI
  }

  private static final Set<String> GEOGRAPHIC = Set.of("longlat", "latlong", "lonlat", "latlon");

  /**
   * Reads a PROJ string, or throws {@link IllegalArgumentException} with a clause that says why
   * not. {@code datumName} stands in if the string names no datum.
   */
  static Definition parse(String projString, String datumName) {
    ProjString parameters = new ProjString(projString);
    if (parameters.has("init")) {
      throw new IllegalArgumentException("+init names a file; write EPSG:n or the full string");
    }
    String method = parameters.text("proj");
    if (method == null) {
      throw new IllegalArgumentException("it has no +proj");
    }
    requireUsualAxes(parameters);
    Earth earth = Earth.of(parameters, datumName);
    Definition definition;
    if (GEOGRAPHIC.contains(method)) {
      definition = new Definition(Kind.GEOGRAPHIC, earth, null, Double.NaN);
    } else if (method.equals("calcofi")) {
      definition = calcofi(earth);
    } else {
      Plane plane = new Plane(Projections.create(method, parameters, earth));
      definition = new Definition(Kind.PROJECTED, earth, plane, metresPerUnit(parameters));
    }
    parameters.requireAllRead();
    return definition;
  }

  /** Equal for two strings that mean the same. */
  List<@Nullable Object> meaning() {
    return Arrays.asList(kind, earth, plane == null ? null : plane.definition(), metresPerUnit);
  }

  private static Definition calcofi(Earth earth) {
    Ellipsoid clarke = Ellipsoid.CLARKE_1866;
    if (Math.abs(earth.eccentricitySquared() - clarke.eccentricity2) > 1e-9) {
      throw new IllegalArgumentException("the CalCOFI grid needs +ellps=clrk66");
    }
    // The grid's positions are taken as WGS 84 by convention, so no shift is being ignored.
    Earth unshifted = new Earth(clarke.equatorRadius, clarke.eccentricity2, null);
    return new Definition(Kind.CALCOFI, unshifted, null, Double.NaN);
  }

  private static void requireUsualAxes(ProjString parameters) {
    String axes = parameters.text("axis");
    if (axes != null && !axes.equals("enu")) {
      throw new IllegalArgumentException("its axes do not point east and north");
    }
    String meridian = parameters.text("pm");
    if (meridian != null && !meridian.equals("greenwich") && !meridian.equals("0")) {
      throw new IllegalArgumentException("its prime meridian is not Greenwich");
    }
  }

  private static double metresPerUnit(ProjString parameters) {
    if (parameters.has("to_meter")) {
      return parameters.positive("to_meter", 1);
    }
    String name = parameters.text("units");
    if (name == null) {
      return 1;
    }
    Unit unit = Units.findUnits(name); // Metres, for a name that it does not know.
    if (!unit.abbreviation.equals(name) || unit.equals(Units.DEGREES)) {
      throw new IllegalArgumentException("the unit '" + name + "' is unknown; give +to_meter");
    }
    return unit.value;
  }
}
