package org.hepgrid.geotools.referencing;

import org.geotools.api.parameter.InvalidParameterValueException;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.operation.projection.MapProjection;

/**
 * Tells GeoTools what {@code PROJECTION["CalCOFI"]} means in WKT.
 *
 * <p>The two layouts differ by a parameter and not by name, because GeoTools 33 takes any two
 * projections with equal parameters for the same one, and copies coordinates between them.
 */
public final class GridProvider extends MapProjection.AbstractProvider {
  static final ParameterDescriptor<Double> UPRIGHT =
      DefaultParameterDescriptor.create(
          "upright", "0 for line and station, 1 for the upright grid", Double.class, 0.0, true);
  static final ParameterDescriptorGroup PARAMETERS =
      new DefaultParameterDescriptorGroup(
          "CalCOFI", new ParameterDescriptor<?>[] {SEMI_MAJOR, SEMI_MINOR, UPRIGHT});

  private static final long serialVersionUID = 1L;

  /** For GeoTools' service loader. */
  public GridProvider() {
    super(PARAMETERS);
  }

  @Override
  protected MathTransform createMathTransform(ParameterValueGroup values) {
    double upright = doubleValue(UPRIGHT, values);
    if (upright != 0 && upright != 1) {
      throw new InvalidParameterValueException("upright must be 0 or 1.", "upright", upright);
    }
    return new GridProjection(values, upright == 1);
  }
}
