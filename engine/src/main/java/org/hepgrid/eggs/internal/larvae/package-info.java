/**
 * From one net's counts to corrected densities and ages: a small class for each equation of NOAA
 * SWFSC 2016, and {@code Constants} for the figures that belong to a species and its gear.
 */
@NullMarked
package org.hepgrid.eggs.internal.larvae;

import org.jspecify.annotations.NullMarked;
