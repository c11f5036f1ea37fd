package org.hepgrid.geotools;

import org.hepgrid.engine.Analysis;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One process.
 *
 * @param shape the class of its result's geometries; null if the result is a plain table
 */
record Offer(
    String name,
    Analysis analysis,
    @Nullable Class<? extends Geometry> shape,
    String title,
    String description) {}
