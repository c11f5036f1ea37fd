/**
 * What the GIS formats share: a layer that is checked against the limits as it is read, lengths
 * that are checked before anything is allocated, and a layer made ready for writing.
 */
@NullMarked
package org.hepgrid.formats.internal.layer;

import org.jspecify.annotations.NullMarked;
