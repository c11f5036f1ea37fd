package org.hepgrid.geotools.referencing;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.renderer.crs.ProjectionHandler;
import org.geotools.renderer.crs.ProjectionHandlerFactory;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the layers of a map in a {@code CALCOFI} system to its domain of validity. Uncut, a polygon
 * that reaches a pole is lost from the grid, and one that crosses 55° E is smeared across Albers.
 * Maps in every other system are left alone.
 */
public final class DomainHandlerFactory implements ProjectionHandlerFactory {
  /** For GeoTools' service loader. */
  public DomainHandlerFactory() {}

  @Override
  public @Nullable ProjectionHandler getHandler(
      @Nullable ReferencedEnvelope map,
      CoordinateReferenceSystem layerCrs,
      boolean wrap,
      int maxWraps)
      throws FactoryException {
    return map != null && isOurs(map.getCoordinateReferenceSystem())
        ? new DomainHandler(layerCrs, map)
        : null;
  }

  private static boolean isOurs(@Nullable CoordinateReferenceSystem crs) {
    return crs != null
        && (CRS.getMapProjection(crs) instanceof GridProjection
            || crs.getIdentifiers().stream()
                .anyMatch(id -> CalcofiCode.AUTHORITY.equals(id.getCodeSpace())));
  }
}
