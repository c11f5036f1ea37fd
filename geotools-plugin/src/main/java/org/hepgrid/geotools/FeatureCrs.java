package org.hepgrid.geotools;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.measure.UnitConverter;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Puts features' geometries into a system that the engine knows, x east and y north. A projection
 * that the engine has is left as it stands, so that the numbers are the command's. GeoTools turns
 * any other into degrees. No datum is shifted, as in the command, and the engine flags an old one.
 */
final class FeatureCrs {
  private static final String DEGREES = "EPSG:4326";
  private static final int STEPS_ACROSS = 500;

  private FeatureCrs() {}

  /** Replaces the geometries, and returns the name of the system that they are then in. */
  static Optional<String> settle(
      String layer,
      @Nullable CoordinateReferenceSystem crs,
      List<@Nullable Geometry> geometries,
      Settings settings) {
    Envelope bounds = new Envelope();
    geometries.stream()
        .filter(Objects::nonNull)
        .forEach(one -> bounds.expandToInclude(one.getEnvelopeInternal()));
    if (crs == null || bounds.isNull()) {
      return Optional.empty();
    }
    try {
      CoordinateReferenceSystem flat = Objects.requireNonNullElse(CRS.getHorizontalCRS(crs), crs);
      if (flat instanceof GeographicCRS && !new Envelope(-360, 360, -360, 360).contains(bounds)) {
        // GeoServer labels all GeoJSON as degrees. The engine takes the user's system, or asks for
        // it.
        return settings.text(Option.CRS);
      }
      Optional<String> known = engineName(flat);
      if (known.isPresent()) {
        if (CRS.getAxisOrder(flat) == CRS.AxisOrder.NORTH_EAST) {
          AffineTransformation swap = new AffineTransformation(0, 1, 0, 1, 0, 0);
          geometries.replaceAll(one -> one == null ? null : swap.transform(one));
        }
        return known;
      }
      Optional<GeodeticDatum> old = oldDatum(flat);
      MathTransform toDegrees =
          old.isPresent()
              ? toOwnDegrees(flat, old.get())
              : CRS.findMathTransform(flat, DefaultGeographicCRS.WGS84, true);
      for (int row = 0; row < geometries.size(); row++) {
        Geometry geometry = geometries.get(row);
        if (geometry != null) {
          geometries.set(
              row,
              JTS.transform(
                  toDegrees instanceof LinearTransform ? geometry : densified(geometry),
                  toDegrees));
        }
      }
      return Optional.of(old.map(FeatureCrs::degreesOn).orElse(DEGREES));
    } catch (FactoryException | TransformException e) {
      throw new InputException(
          Notice.of(
              "features_not_transformable",
              "{layer} cannot be transformed from {system} to WGS 84: {reason}",
              new Location(layer, "", ""),
              String.valueOf(crs.getName()),
              String.valueOf(e.getMessage())),
          e);
    }
  }

  private static Optional<String> engineName(CoordinateReferenceSystem crs)
      throws FactoryException {
    if (CRS.equalsIgnoreMetadata(crs, CRS.decode("CALCOFI:1"))) {
      return Optional.of("calcofi");
    }
    if (CRS.equalsIgnoreMetadata(crs, CRS.decode("CALCOFI:2"))) {
      return Optional.of("albers");
    }
    Integer code = CRS.lookupEpsgCode(crs, false);
    if (code == null) {
      return Optional.empty();
    }
    try {
      CoordinateSystem system = CoordinateSystem.parse("EPSG:" + code);
      return system.isGeographic() && system.ignoredDatumShift().isEmpty()
          ? Optional.empty()
          : Optional.of("EPSG:" + code);
    } catch (IllegalArgumentException unknownToTheEngine) {
      return Optional.empty();
    }
  }

  /** The system's datum, if the engine would flag it. */
  private static Optional<GeodeticDatum> oldDatum(CoordinateReferenceSystem crs) {
    return crs instanceof SingleCRS single
            && single.getDatum() instanceof GeodeticDatum datum
            && CoordinateSystem.parse(degreesOn(datum)).ignoredDatumShift().isPresent()
        ? Optional.of(datum)
        : Optional.empty();
  }

  /** Degrees on a datum, as a PROJ string. */
  private static String degreesOn(GeodeticDatum datum) {
    Ellipsoid shape = datum.getEllipsoid();
    UnitConverter toMetres =
        shape.getAxisUnit().getConverterTo(DefaultEllipsoid.WGS84.getAxisUnit());
    BursaWolfParameters shift =
        datum instanceof DefaultGeodeticDatum known
            ? known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
            : null;
    return "+proj=longlat +a="
        + toMetres.convert(shape.getSemiMajorAxis())
        + " +b="
        + toMetres.convert(shape.getSemiMinorAxis())
        + (shift == null ? "" : " +towgs84=" + shift.dx + "," + shift.dy + "," + shift.dz)
        + " +title="
        + datum.getName().getCode().replaceAll("\\s+", "_");
  }

  /** To degrees from Greenwich, on the same datum. */
  private static MathTransform toOwnDegrees(CoordinateReferenceSystem crs, GeodeticDatum datum)
      throws FactoryException {
    PrimeMeridian meridian = datum.getPrimeMeridian();
    double meridianDeg =
        meridian
            .getAngularUnit()
            .getConverterTo(DefaultPrimeMeridian.GREENWICH.getAngularUnit())
            .convert(meridian.getGreenwichLongitude());
    return ConcatenatedTransform.create(
        CRS.findMathTransform(
            crs,
            new DefaultGeographicCRS("degrees", datum, DefaultEllipsoidalCS.GEODETIC_2D),
            true),
        new AffineTransform2D(1, 0, 0, 1, meridianDeg, 0));
  }

  /** An edge is straight in its own system, and bends in any other. */
  private static Geometry densified(Geometry geometry) {
    if (geometry.getDimension() == 0 || geometry.getEnvelopeInternal().getDiameter() == 0) {
      return geometry;
    }
    Densifier densifier = new Densifier(geometry);
    densifier.setDistanceTolerance(geometry.getEnvelopeInternal().getDiameter() / STEPS_ACROSS);
    densifier.setValidate(false);
    return densifier.getResultGeometry();
  }
}
