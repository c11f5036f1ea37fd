/**
 * One class for each analysis. A job reads the settings, calls the steps in order and lays out the
 * result's columns; it holds no science.
 */
@NullMarked
package org.hepgrid.engine.internal.job;

import org.jspecify.annotations.NullMarked;
