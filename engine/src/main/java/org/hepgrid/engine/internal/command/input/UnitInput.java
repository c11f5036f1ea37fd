package org.hepgrid.engine.internal.command.input;

import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.source.Quantity;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/** Settles what a value is per: by what is known, or else by the user's word. */
record UnitInput(OptionValues options, Journal journal) {
  /** The unit of a quantity; empty if nothing gives it. A header draws a hint, and no more. */
  Optional<AreaUnit> of(Quantity quantity, boolean ofNets) {
    if (quantity.name().isEmpty()) {
      options.explainIfUnread(Notice.of("without_value_for_unit", "without {@value}"), Option.UNIT);
      return Optional.empty();
    }
    if (quantity.per10m2() && !quantity.isUnitAssumed()) {
      requirePer10m2(quantity.name());
      return Optional.of(AreaUnit.PER_10M2);
    }
    Field column = quantity.column();
    String header = column == null ? quantity.name() : column.name();
    if (options.isSet(Option.UNIT)) {
      if (ofNets && !quantity.partsUsed().isEmpty()) {
        throw new InputException(
            "unit_of_raw_count",
            "{@unit} cannot apply to {value}, which is a count in a net. {@value} eggs or larvae gives the number per 10 m2.",
            quantity.name());
      }
      return Optional.of(given(header));
    }
    // Where no total or unit is shown, the unit bears on nothing.
    if (options.takes(Option.UNIT)) {
      tellOfOpenUnit(quantity, header);
    }
    return quantity.per10m2() ? Optional.of(AreaUnit.PER_10M2) : Optional.empty();
  }

  /** Refuses another unit for something that is known to be per 10 m². */
  void requirePer10m2(String name) {
    if (options.isSet(Option.UNIT)
        && options.choice(Option.UNIT, AreaUnit.class) != AreaUnit.PER_10M2) {
      throw new InputException(
          "unit_contradicted",
          "{@unit} {unit} cannot hold: these data give {value} per 10 m2. {@unit} says what the values are, and does not convert them.",
          options.text(Option.UNIT),
          name);
    }
    options.reportIdle(
        Option.UNIT, Notice.of("with_unit_known", "here: the values are known to be per 10 m2"));
  }

  private AreaUnit given(String header) {
    AreaUnit unit = options.choice(Option.UNIT, AreaUnit.class);
    if (AreaUnit.isPerVolume(header)
        || AreaUnit.namedIn(header).filter(named -> named != unit).isPresent()) {
      journal.notice(
          "unit_unlike_header",
          "Warning: the name of column {column} suggests another unit than {@unit} {unit}, which holds.",
          header,
          unit.key());
    }
    return unit;
  }

  private void tellOfOpenUnit(Quantity quantity, String header) {
    if (quantity.isUnitAssumed()) {
      journal.flagEveryResult(
          Flag.ASSUMED_UNIT,
          Notice.of(
              "unit_assumed",
              "Warning: column {column} is taken to be per 10 m2, as in CalCOFI's tables. Say what it is with {@unit}, such as per-m2 or per-10m2.",
              header));
    } else if (AreaUnit.isPerVolume(header)) {
      journal.notice(
          "unit_per_volume",
          "Column {column} seems to be per volume of water. For a number of things, multiply it by the depth sampled, and give {@unit}.",
          header);
    } else {
      AreaUnit.namedIn(header)
          .ifPresent(
              unit ->
                  journal.notice(
                      "unit_in_header",
                      "The name of column {column} suggests a unit. If so, {@unit} {unit} makes the total a number of things.",
                      header,
                      unit.key()));
    }
  }
}
