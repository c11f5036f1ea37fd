/** From a plain table of points to tows. */
@NullMarked
package org.hepgrid.engine.internal.source.points;

import org.jspecify.annotations.NullMarked;
