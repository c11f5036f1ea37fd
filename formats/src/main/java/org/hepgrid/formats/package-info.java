/**
 * Workbooks and GIS files. There is no API here: each format is a {@link
 * org.hepgrid.engine.FileFormat} service, which {@link org.hepgrid.engine.Tables} finds on the
 * class path. Their libraries are large or native, so the GeoServer plugin does without them.
 */
@NullMarked
package org.hepgrid.formats;

import org.jspecify.annotations.NullMarked;
