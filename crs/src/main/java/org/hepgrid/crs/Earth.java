package org.hepgrid.crs;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * The ellipsoid and datum of a PROJ string.
 *
 * @param shiftedDatum the datum's name, if its positions differ from those of WGS 84
 */
record Earth(double radiusM, double eccentricitySquared, @Nullable String shiftedDatum) {
  /** Proj4J's Datum class would give these, but looks for grid files as it loads. */
  private static final Map<String, String> ELLIPSOID_OF_DATUM =
      Map.of(
          "WGS84", "WGS84",
          "NAD83", "GRS80",
          "NAD27", "clrk66",
          "GGRS87", "GRS80",
          "OSGB36", "airy",
          "potsdam", "bessel",
          "hermannskogel", "bessel",
          "carthage", "clrk80ign",
          "ire65", "mod_airy",
          "nzgd49", "intl");

  /** Reads the parameters; {@code datumName} is used if they hold a shift but name no datum. */
  static Earth of(ProjString parameters, String datumName) {
    String datum = parameters.text("datum");
    Earth shape = shape(parameters, datum);
    String grids = parameters.text("nadgrids");
    if (grids != null && !grids.equals("@null")) {
      throw new IllegalArgumentException("+nadgrids names a grid file, and Hepgrid opens none");
    }
    boolean hasShift = hasShift(parameters.text("towgs84"));
    String shifted = null;
    if (datum != null && !datum.equals("WGS84") && !datum.equals("NAD83")) {
      shifted = datum;
    } else if (hasShift || !(shape.isWgs84Shape() || shape.isSphere())) {
      shifted = datumName;
    }
    return new Earth(shape.radiusM, shape.eccentricitySquared, shifted);
  }

  /** True of GRS 80 too, whose polar radius differs by 0.1 mm. */
  boolean isWgs84Shape() {
    return Math.abs(radiusM - Ellipsoid.WGS84.equatorRadius) < 1e-3
        && Math.abs(eccentricitySquared - Ellipsoid.WGS84.eccentricity2) < 1e-9;
  }

  boolean isSphere() {
    return eccentricitySquared == 0;
  }

  Ellipsoid ellipsoid() {
    return new Ellipsoid("", radiusM, eccentricitySquared, "");
  }

  private static Earth shape(ProjString parameters, @Nullable String datum) {
    String name = parameters.text("ellps");
    if (datum != null) {
      String ofDatum = ELLIPSOID_OF_DATUM.get(datum);
      if (ofDatum == null) {
        throw new IllegalArgumentException("the datum '" + datum + "' is unknown");
      }
      if (name != null
          && !name.equals(ofDatum)
          && !(named(name).isWgs84Shape() && named(ofDatum).isWgs84Shape())) {
        throw new IllegalArgumentException("+ellps=" + name + " is not the ellipsoid of " + datum);
      }
      return named(ofDatum);
    }
    if (name != null) {
      return named(name);
    }
    if (parameters.has("R")) {
      return new Earth(parameters.positive("R", 0), 0, null);
    }
    return parameters.has("a") ? fromAxes(parameters) : named("GRS80"); // PROJ's default.
  }

  private static Earth fromAxes(ProjString parameters) {
    double radiusM = parameters.positive("a", 0);
    double flattening;
    if (parameters.has("rf")) {
      flattening = 1 / parameters.positive("rf", 0);
    } else if (parameters.has("f")) {
      flattening = parameters.number("f", 0);
    } else if (parameters.has("es")) {
      flattening = 1 - Math.sqrt(1 - parameters.number("es", 0));
    } else {
      flattening = 1 - parameters.positive("b", radiusM) / radiusM;
    }
    if (!(flattening >= 0 && flattening < 0.01)) {
      throw new IllegalArgumentException("its flattening is not the Earth's");
    }
    return new Earth(radiusM, flattening * (2 - flattening), null);
  }

  private static Earth named(String name) {
    // Proj4J lacks the first, and its sphere is not PROJ's.
    if (name.equals("clrk80ign")) {
      return new Earth(6_378_249.2, 1 - Math.pow(6_356_515 / 6_378_249.2, 2), null);
    }
    if (name.equals("sphere")) {
      return new Earth(6_370_997, 0, null);
    }
    for (Ellipsoid ellipsoid : Ellipsoid.ellipsoids) {
      if (ellipsoid.shortName.equals(name)) {
        return new Earth(ellipsoid.equatorRadius, ellipsoid.eccentricity2, null);
      }
    }
    throw new IllegalArgumentException("the ellipsoid '" + name + "' is unknown");
  }

  private static boolean hasShift(@Nullable String towgs84) {
    boolean any = false;
    if (towgs84 != null) {
      for (String term : towgs84.split(",", -1)) {
        any |= ProjString.toNumber("towgs84", term) != 0;
      }
    }
    return any;
  }
}
