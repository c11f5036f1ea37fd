package org.hepgrid.engine.internal.table;

import org.hepgrid.engine.Table;

/** What the GeoJSON format says of a layer that its file does not. */
public final class GeoJson {
  private GeoJson() {}

  /**
   * Whether a layer came from GeoJSON that names no coordinate system, which RFC 7946 makes WGS 84
   * longitude and latitude. WKT implies nothing.
   */
  public static boolean impliesWgs84(Table table) {
    return AnnotatedTable.asRead(table) instanceof FeatureTable layer && layer.impliesWgs84();
  }
}
