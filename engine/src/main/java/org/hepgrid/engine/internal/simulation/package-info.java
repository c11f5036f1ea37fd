/**
 * Surveys of a known truth. {@code Coast} gives distance from the mainland, a {@code Stock} turns
 * it into egg production, and {@code Cruise} tows simulated nets through it.
 */
@NullMarked
package org.hepgrid.engine.internal.simulation;

import org.jspecify.annotations.NullMarked;
