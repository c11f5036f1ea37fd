/**
 * Surveys of a known truth. {@code CoastDistance} gives distance from the mainland, a {@code
 * CoastalStock} turns it into egg production, and {@code SimulatedCruise} tows simulated nets
 * through it. {@code StationRecords} draws real catches instead. Either gives a {@code
 * SimulatedSeries}, on which an estimator earns a {@code MethodScore}.
 */
@NullMarked
package org.hepgrid.eggs.internal.simulation;

import org.jspecify.annotations.NullMarked;
