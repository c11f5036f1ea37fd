/**
 * From a source's rows to its tows: codes for no value are cleared, rows are picked, and a tow's
 * rows are added up.
 */
@NullMarked
package org.hepgrid.engine.internal.source.rows;

import org.jspecify.annotations.NullMarked;
