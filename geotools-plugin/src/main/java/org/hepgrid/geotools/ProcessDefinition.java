package org.hepgrid.geotools;

import org.hepgrid.engine.Analysis;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One process.
 *
 * @param shape the class of its result's geometries; null if the result is a plain table
 * @param document what it returns in place of features; null if it returns features
 */
record ProcessDefinition(
    String name,
    Analysis analysis,
    @Nullable Class<? extends Geometry> shape,
    String title,
    String description,
    @Nullable DocumentOutput document) {

  /** A process that returns features. */
  ProcessDefinition(
      String name,
      Analysis analysis,
      @Nullable Class<? extends Geometry> shape,
      String title,
      String description) {
    this(name, analysis, shape, title, description, null);
  }
}
