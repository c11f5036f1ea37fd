package org.hepgrid.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.AlbersProjection;
import org.locationtech.proj4j.proj.CylindricalEqualAreaProjection;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.LambertAzimuthalEqualAreaProjection;
import org.locationtech.proj4j.proj.LambertConformalConicProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.ObliqueStereographicAlternativeProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.StereographicAzimuthalProjection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * Sets up Proj4J's projections, in metres, so that they mean what PROJ means by the same string.
 * Only those that the tests compare with PROJ are offered. None changes its state once set up.
 */
final class Projections {
  private static final String OFFERED =
      "longlat, aea, laea, cea, utm, tmerc, lcc, merc, sterea, polar stere and calcofi";

  /**
   * Proj4J's Albers inverse is wrong on a sphere and its transverse Mercator has none. Their
   * formulas for the ellipsoid, at an eccentricity this small, give the sphere to within rounding.
   */
  private static final double ALMOST_A_SPHERE = 1e-16;

  private Projections() {}

  static Projection create(String method, ProjString parameters, Earth earth) {
    Projection projection =
        switch (method) {
          case "aea" -> albers(parameters);
          case "laea" -> withOrigin(new LambertAzimuthal(), parameters);
          case "cea" -> cylindricalEqualArea(parameters);
          case "utm" -> utm(parameters);
          case "tmerc", "etmerc" -> scaled(new ExtendedTransverseMercatorProjection(), parameters);
          case "lcc" -> conformalConic(parameters);
          case "merc" -> mercator(parameters, earth);
          case "sterea" -> scaled(new ObliqueStereographicAlternativeProjection(), parameters);
          case "stere" -> polarStereographic(parameters);
          default ->
              throw new IllegalArgumentException("+proj=" + method + " is not among " + OFFERED);
        };
    boolean needsEllipsoid =
        projection instanceof AlbersProjection
            || projection instanceof ExtendedTransverseMercatorProjection;
    projection.setEllipsoid(
        earth.isSphere() && needsEllipsoid
            ? new Ellipsoid("", earth.radiusM(), ALMOST_A_SPHERE, "")
            : earth.ellipsoid());
    projection.initialize();
    return projection;
  }

  private static Projection withOrigin(Projection projection, ProjString parameters) {
    projection.setProjectionLatitudeDegrees(parameters.latitudeDeg("lat_0", 0));
    projection.setProjectionLongitudeDegrees(parameters.angleDeg("lon_0", 0));
    projection.setFalseEasting(parameters.number("x_0", 0));
    projection.setFalseNorthing(parameters.number("y_0", 0));
    return projection;
  }

  private static Projection scaled(Projection projection, ProjString parameters) {
    projection.setScaleFactor(parameters.positive(parameters.has("k_0") ? "k_0" : "k", 1));
    return withOrigin(projection, parameters);
  }

  private static Projection withParallels(Projection cone, double firstDeg, double secondDeg) {
    if (Math.abs(firstDeg + secondDeg) < 1e-6) {
      throw new IllegalArgumentException("+lat_1 and +lat_2 do not define a cone");
    }
    cone.setProjectionLatitude1Degrees(firstDeg);
    cone.setProjectionLatitude2Degrees(secondDeg);
    return cone;
  }

  private static Projection albers(ProjString parameters) {
    return withParallels(
        withOrigin(new AlbersProjection(), parameters),
        parameters.latitudeDeg("lat_1", 0),
        parameters.latitudeDeg("lat_2", 0));
  }

  private static Projection conformalConic(ProjString parameters) {
    Projection cone = scaled(new LambertConformalConicProjection(), parameters);
    double firstDeg = parameters.latitudeDeg("lat_1", 0);
    double secondDeg = parameters.latitudeDeg("lat_2", firstDeg);
    if (!parameters.has("lat_2") && !parameters.has("lat_0")) {
      cone.setProjectionLatitudeDegrees(firstDeg);
    }
    // Proj4J takes a second parallel of zero for a missing one.
    return secondDeg == 0
        ? withParallels(cone, 0, firstDeg)
        : withParallels(cone, firstDeg, secondDeg);
  }

  private static Projection cylindricalEqualArea(ProjString parameters) {
    Projection cylinder = withOrigin(new CylindricalEqualAreaProjection(), parameters);
    cylinder.setTrueScaleLatitudeDegrees(parameters.latitudeDeg("lat_ts", 0));
    return cylinder;
  }

  private static Projection utm(ProjString parameters) {
    double zone = parameters.number("zone", 0);
    if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
      throw new IllegalArgumentException("+zone must be a whole number from 1 to 60");
    }
    ExtendedTransverseMercatorProjection utm = new ExtendedTransverseMercatorProjection();
    utm.setSouthernHemisphere(parameters.has("south"));
    utm.setUTMZone((int) zone);
    return utm;
  }

  private static Projection mercator(ProjString parameters, Earth earth) {
    Projection mercator = scaled(new MercatorProjection(), parameters);
    if (parameters.has("lat_ts")) { // Proj4J ignores it.
      double trueScaleRad = Math.toRadians(parameters.latitudeDeg("lat_ts", 0));
      mercator.setScaleFactor(
          ProjectionMath.msfn(
              Math.sin(trueScaleRad), Math.cos(trueScaleRad), earth.eccentricitySquared()));
    }
    return mercator;
  }

  private static Projection polarStereographic(ProjString parameters) {
    if (Math.abs(parameters.latitudeDeg("lat_0", 0)) != 90) {
      throw new IllegalArgumentException("+proj=stere is supported only at a pole");
    }
    Projection plane = scaled(new StereographicAzimuthalProjection(), parameters);
    plane.setTrueScaleLatitudeDegrees(parameters.latitudeDeg("lat_ts", 90));
    return plane;
  }

  /** Proj4J's inverse misses a pole by rounding the sine of its latitude, or gives NaN. */
  private static final class LambertAzimuthal extends LambertAzimuthalEqualAreaProjection {
    private static final long serialVersionUID = 1L;

    /** How far from a pole, 25 cm, the last few bits of that sine reach. */
    private static final double POLE_NOISE_RAD = 4e-8;

    @Override
    public ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
      super.projectInverse(x, y, out);
      if (Double.isNaN(out.y)) {
        // Off the map is NaN too, but then the pole does not project back to the same point.
        out.x = 0;
        out.y = Math.copySign(Math.PI / 2, y);
      } else if (Math.PI / 2 - Math.abs(out.y) < POLE_NOISE_RAD) {
        out.y = Math.copySign(Math.PI / 2, out.y);
      }
      return out;
    }
  }
}
