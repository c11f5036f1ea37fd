package org.hepgrid.geotools.referencing;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.renderer.crs.ProjectionHandler;
import org.locationtech.jts.geom.Envelope;

/** The domain of validity of every code, and the cutting of one layer to it for one map. */
final class DomainHandler extends ProjectionHandler {
  static final double WEST_DEG = -179;
  static final double EAST_DEG = -70;
  static final double SOUTH_DEG = -20;
  static final double NORTH_DEG = 65;

  /** Short enough for a parallel or a meridian to look like a curve. */
  private static final double STEP_DEG = 0.5;

  DomainHandler(CoordinateReferenceSystem layerCrs, ReferencedEnvelope map)
      throws FactoryException {
    super(layerCrs, new Envelope(WEST_DEG, EAST_DEG, SOUTH_DEG, NORTH_DEG), map);
    if (sourceCRS instanceof GeographicCRS) {
      densify = STEP_DEG;
    }
  }

  /** A map whose corner is off the Earth has no bounds in degrees, so it asks for the domain. */
  @Override
  public List<ReferencedEnvelope> getQueryEnvelopes() throws TransformException, FactoryException {
    try {
      return super.getQueryEnvelopes();
    } catch (TransformException offTheEarth) {
      return List.of(validAreaBounds.transform(sourceCRS, true));
    }
  }
}
