/**
 * Shapefiles, loose or zipped, after ESRI's technical description of 1998. The dBASE table is read
 * and written here, so that a short file is an error and a number keeps all its digits.
 */
@NullMarked
package org.hepgrid.formats.internal.shapefile;

import org.jspecify.annotations.NullMarked;
