/**
 * The {@code hepgrid} command. It holds no science: {@code CommandSpecs} makes a command from each
 * {@link org.hepgrid.engine.Analysis} and a flag from each {@link org.hepgrid.engine.Option},
 * {@code AnalysisCommand} reads the files and writes the result, and {@link org.hepgrid.cli.Main}
 * turns each kind of failure into a message and an exit code.
 */
@NullMarked
package org.hepgrid.cli;

import org.jspecify.annotations.NullMarked;
