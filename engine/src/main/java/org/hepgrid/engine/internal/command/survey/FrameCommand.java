package org.hepgrid.engine.internal.command.survey;

import java.util.List;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.FrameInput;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.input.SourceOptions;
import org.hepgrid.engine.internal.command.output.FrameTable;

/** Gives the sampling frame, as one row. */
public final class FrameCommand implements Command {
  @Override
  public Set<Option> options() {
    return OptionSets.ofFrame();
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    return FrameTable.table(
        new FrameInput(options, new SourceOptions(options, result).systems())
            .frame(false, List::of));
  }
}
