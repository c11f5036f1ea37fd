/**
 * What tests need from outside the project: the shared data folder and peer programs. A test that
 * asks for one that is absent is reported as skipped.
 */
@NullMarked
package org.hepgrid.testing;

import org.jspecify.annotations.NullMarked;
