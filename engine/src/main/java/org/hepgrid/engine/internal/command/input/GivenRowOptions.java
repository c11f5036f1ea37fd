package org.hepgrid.engine.internal.command.input;

import java.util.List;
import java.util.regex.Pattern;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.source.joined.RowOptions;

/** A run's options, as the join of its tables asks for them. */
record GivenRowOptions(OptionValues options) implements RowOptions {
  private static final Pattern PICKED_COLUMN = Pattern.compile("(?:^|,)([^,=]+)=");

  @Override
  public boolean givesSpecies() {
    return options.isGiven(Option.SPECIES);
  }

  @Override
  public List<String> pickedBy() {
    return PICKED_COLUMN
        .matcher(options.optionalText(Option.WHERE).orElse(""))
        .results()
        .map(match -> match.group(1).strip())
        .toList();
  }

  @Override
  public List<String> summedOver() {
    return options.list(Option.SUM_OVER);
  }

  @Override
  public List<String> missingCodes() {
    return options.list(Option.MISSING);
  }
}
