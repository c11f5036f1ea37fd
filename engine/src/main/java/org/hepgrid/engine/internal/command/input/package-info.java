/** From the options that several commands have, and their tables, to the library's parameters. */
@NullMarked
package org.hepgrid.engine.internal.command.input;

import org.jspecify.annotations.NullMarked;
