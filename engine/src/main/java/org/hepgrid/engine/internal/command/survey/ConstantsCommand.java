package org.hepgrid.engine.internal.command.survey;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.eggs.internal.larvae.ConstantsFile;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.table.TextParser;

/** Gives the anchovy's constants, as the pattern for a user's own. */
public final class ConstantsCommand implements Command {
  @Override
  public Set<Option> options() {
    return EnumSet.noneOf(Option.class);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    return TextParser.parse(
        "the anchovy's constants", ConstantsFile.bundled(), Settings.defaults());
  }
}
