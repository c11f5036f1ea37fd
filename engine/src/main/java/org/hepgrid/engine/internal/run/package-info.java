/**
 * What one analysis carries from step to step: its settings, its notices, its flags and the account
 * of what it read.
 */
@NullMarked
package org.hepgrid.engine.internal.run;

import org.jspecify.annotations.NullMarked;
