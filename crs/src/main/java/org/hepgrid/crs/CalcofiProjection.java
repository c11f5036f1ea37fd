package org.hepgrid.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.ProjectionException;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * The CalCOFI grid as a Proj4J projection, with x the line and y the station. A new one is ready to
 * use, on Clarke's 1866 ellipsoid.
 *
 * <p>Lines are rhumb lines turned θ = 30° from the parallels. With ψ the isometric latitude, and
 * latR the latitude of station 60 on the same line:
 *
 * <pre>
 * latR = 34.15 − (line − 80)·cos θ / 5
 * lat  = latR − (station − 60)·sin θ / 15
 * lon  = −121.15 − degrees[(ψ(lat) − ψ(34.15))·tan θ + (ψ(latR) − ψ(lat)) / (sin θ·cos θ)]
 * </pre>
 *
 * <p>The poles, and grid positions beyond a pole or the 180th meridian, throw {@link
 * ProjectionException}.
 *
 * <p>Reference: Eber and Hewitt 1979, as in PROJ's {@code +proj=calcofi +ellps=clrk66}.
 */
public final class CalcofiProjection extends Projection {
  private static final long serialVersionUID = 1L;

  private static final double ORIGIN_LINE = 80;
  private static final double ORIGIN_STATION = 60;
  private static final double ORIGIN_LONGITUDE_RAD = Math.toRadians(-121.15);
  private static final double ORIGIN_LATITUDE_RAD = Math.toRadians(34.15);
  private static final double SIN_TILT = 0.5;
  private static final double COS_TILT = Math.sqrt(3) / 2;
  private static final double LATITUDE_RAD_PER_LINE = Math.toRadians(COS_TILT / 5);
  private static final double LATITUDE_RAD_PER_STATION = Math.toRadians(SIN_TILT / 15);

  /** The grid on Clarke's 1866 ellipsoid. */
  public CalcofiProjection() {
    setEllipsoid(Ellipsoid.CLARKE_1866);
    initialize();
  }

  @Override
  public void initialize() {
    super.initialize();
    // Lines and stations are not lengths, so Proj4J must not scale them by the Earth's radius.
    totalScale = 1;
  }

  @Override
  protected ProjCoordinate project(double longitudeRad, double latitudeRad, ProjCoordinate out) {
    double psi = isometric(latitudeRad);
    double westRad = ORIGIN_LONGITUDE_RAD - Math.IEEEremainder(longitudeRad, 2 * Math.PI);
    double psiOfStation60 = psi + (westRad - westingOfStation60(psi)) * SIN_TILT * COS_TILT;
    double station60Rad = ProjectionMath.phi2(Math.exp(-psiOfStation60), e);
    out.x = ORIGIN_LINE - (station60Rad - ORIGIN_LATITUDE_RAD) / LATITUDE_RAD_PER_LINE;
    out.y = ORIGIN_STATION + (station60Rad - latitudeRad) / LATITUDE_RAD_PER_STATION;
    return out;
  }

  @Override
  protected ProjCoordinate projectInverse(double line, double station, ProjCoordinate out) {
    double station60Rad = ORIGIN_LATITUDE_RAD - (line - ORIGIN_LINE) * LATITUDE_RAD_PER_LINE;
    double latitudeRad = station60Rad - (station - ORIGIN_STATION) * LATITUDE_RAD_PER_STATION;
    double psi = isometric(latitudeRad);
    double longitudeRad =
        ORIGIN_LONGITUDE_RAD
            - westingOfStation60(psi)
            - (isometric(station60Rad) - psi) / (SIN_TILT * COS_TILT);
    if (Math.abs(longitudeRad) > Math.PI) {
      // Proj4J would clamp it to 180° without a word.
      throw new ProjectionException("The CalCOFI grid ends at the 180th meridian");
    }
    out.x = longitudeRad;
    out.y = latitudeRad;
    return out;
  }

  /** Radians west of the origin at which the row of stations 60 has isometric latitude psi. */
  private double westingOfStation60(double psi) {
    return (psi - isometric(ORIGIN_LATITUDE_RAD)) * SIN_TILT / COS_TILT;
  }

  private double isometric(double latitudeRad) {
    if (Double.isNaN(latitudeRad) || Math.abs(latitudeRad) >= Math.PI / 2 - EPS10) {
      throw new ProjectionException("The CalCOFI grid ends short of the poles");
    }
    return -Math.log(ProjectionMath.tsfn(latitudeRad, Math.sin(latitudeRad), e));
  }

  @Override
  public boolean hasInverse() {
    return true;
  }

  @Override
  public String toString() {
    return "CalCOFI line and station";
  }
}
