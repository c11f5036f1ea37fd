package org.hepgrid.engine.internal.command;

import java.util.List;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;

/** One analysis. */
public interface Command {
  /** The options that it heeds, beside those that say how to read a table. */
  Set<Option> options();

  /** Supplies values for options that the user left unset. It is called once, before any work. */
  default void presetOptions(List<Table> data, OptionValues.Builder options) {}

  /** Whether a column named {@code flags} in its table is its own, and not the input's. */
  default boolean writesFlags() {
    return true;
  }

  /** Gives the main table, and puts the rest of the result into the draft. */
  Table run(List<Table> data, OptionValues options, ResultDraft result);
}
