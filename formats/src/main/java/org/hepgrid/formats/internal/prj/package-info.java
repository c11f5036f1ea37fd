/**
 * Turns what a GIS file says of its coordinate system, an EPSG code or well-known text, into a name
 * that the engine reads. ESRI's and OGC's WKT1 and WKT2 share one grammar and differ in their
 * words, so names are compared by their letters and digits alone. A parameter that is not
 * understood is refused, never skipped.
 */
@NullMarked
package org.hepgrid.formats.internal.prj;

import org.jspecify.annotations.NullMarked;
