package org.hepgrid.engine.internal.command.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.choice.WeightingChoice;
import org.hepgrid.engine.internal.command.input.FrameInput;
import org.hepgrid.engine.internal.command.input.LayoutInput;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.input.SourceOptions;
import org.hepgrid.engine.internal.command.input.SurveyFrames;
import org.hepgrid.engine.internal.command.input.TowInput;
import org.hepgrid.engine.internal.command.output.FrameTable;
import org.hepgrid.notice.Notice;
import org.hepgrid.spatial.internal.PlanarFrame;

/** Gives the sampling frame that an analysis would use: one row, or one for each survey's own. */
public final class FrameCommand implements SurveyCommand {
  @Override
  public Set<Option> options() {
    Set<Option> options = OptionSets.ofSurveys(Option.VALUE, Option.BY);
    options.remove(Option.WEIGHTS);
    Arrays.stream(WeightingChoice.values())
        .forEach(choice -> OptionSets.ownOption(choice).ifPresent(options::remove));
    return options;
  }

  @Override
  public void presetOptions(List<Table> data, OptionValues.Builder options) {
    if (!data.isEmpty()) {
      SurveyCommand.super.presetOptions(data, options);
    }
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    if (data.isEmpty()) {
      options.explainIfUnread(
          Notice.of("without_data", "without data"), options().toArray(Option[]::new));
      PlanarFrame frame =
          new FrameInput(options, new SourceOptions(options, result).systems()).withoutStations();
      SurveyFrames.shared(frame).tell(List.of(), result.journal());
      return FrameTable.table(frame);
    }
    LayoutInput input =
        LayoutInput.onlyDrawn(TowInput.read(data, options, result), options, result);
    return FrameTable.table(input.frame(), input.layout());
  }
}
