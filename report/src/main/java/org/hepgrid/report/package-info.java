/**
 * Turns the engine's results into maps and reports. It estimates nothing: every number that it
 * shows comes from a {@link org.hepgrid.engine.Result}.
 */
@NullMarked
package org.hepgrid.report;

import org.jspecify.annotations.NullMarked;
