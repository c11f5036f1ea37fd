/** The commands that work on surveys, one class each. */
@NullMarked
package org.hepgrid.engine.internal.command.survey;

import org.jspecify.annotations.NullMarked;
