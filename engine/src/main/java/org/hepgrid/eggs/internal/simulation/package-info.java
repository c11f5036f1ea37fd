/**
 * Surveys of a known truth. {@code CoastDistance} gives distance from the mainland, a {@code
 * CoastalStock} turns it into egg production, and {@code SimulatedCruise} tows simulated nets
 * through it.
 */
@NullMarked
package org.hepgrid.eggs.internal.simulation;

import org.jspecify.annotations.NullMarked;
