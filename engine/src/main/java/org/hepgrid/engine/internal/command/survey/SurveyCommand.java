package org.hepgrid.engine.internal.command.survey;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.input.SurveyPresets;

/** A command that may read nets, whose unset options a method or a prepared layer can supply. */
interface SurveyCommand extends Command {
  @Override
  default void presetOptions(List<Table> data, OptionValues.Builder options) {
    SurveyPresets.supply(data, options);
  }
}
