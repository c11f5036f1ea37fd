/**
 * The bundled {@link org.hepgrid.shapefiles.Shoreline} and {@link
 * org.hepgrid.shapefiles.StationPattern}s.
 *
 * <p>They are resources of this package, kept as ordinary shapefiles so that a GIS opens the very
 * data that Hepgrid uses. The world's land alone is in compact tiles, since as a shapefile it would
 * not fit the GeoServer jar. The readers here know only what those files need.
 */
@NullMarked
package org.hepgrid.shapefiles;

import org.jspecify.annotations.NullMarked;
