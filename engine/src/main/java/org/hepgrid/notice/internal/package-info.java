/** The journal of one computation: its notices, its account of rows, and its progress. */
@NullMarked
package org.hepgrid.notice.internal;

import org.jspecify.annotations.NullMarked;
