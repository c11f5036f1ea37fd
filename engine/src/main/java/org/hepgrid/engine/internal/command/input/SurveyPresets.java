package org.hepgrid.engine.internal.command.input;

import static org.hepgrid.engine.Option.FIT;
import static org.hepgrid.engine.Option.GEARS;
import static org.hepgrid.engine.Option.MONTHS;
import static org.hepgrid.engine.Option.PATTERN;
import static org.hepgrid.engine.Option.VARIANCE;
import static org.hepgrid.engine.Option.WEIGHTS;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.larvae.RingNet;
import org.hepgrid.eggs.internal.production.ProductionMethod;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.source.ConstantsReader;
import org.hepgrid.engine.internal.source.nets.NetTables;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;

/** Supplies what a published method, a file of constants or the data say of unset options. */
public final class SurveyPresets {
  /** The one season of the older methods. */
  public static final String JANUARY_TO_APRIL = "spawning=1-4";

  private SurveyPresets() {}

  /** The method's presets come first, so they hold over what a prepared layer remembers. */
  public static void supply(List<Table> data, OptionValues.Builder options) {
    supplyMethod(options);
    if (!NetTables.areNets(data)) {
      return;
    }
    Constants constants = constants(options.settings().layer(Option.CONSTANTS));
    if (options.isSet(Option.CONSTANTS)) {
      options.supply(Option.SPECIES, constants.species(), Settings.Origin.STORED);
    }
    Optional<String> fetched = NetTables.fetchedSpecies(data);
    if (fetched.isPresent() && !options.isSet(Option.SPECIES)) {
      options.supply(Option.SPECIES, fetched.get(), Settings.Origin.STORED);
      options
          .journal()
          .notice(
              "fetched_species_taken",
              "The tables were fetched for {species}, which is taken.",
              fetched.get());
    }
    StoredPlan.adopt(NetTables.preparedAmong(data), constants.gears().keySet(), options);
  }

  /** The constants of the user's table, or else the anchovy's. */
  public static Constants constants(Optional<Table> table) {
    return table.map(ConstantsReader::read).orElse(Constants.ANCHOVY);
  }

  /** The method that the options name. */
  public static ProductionMethod methodOf(OptionValues.Builder options) {
    return ProductionMethod.valueOf(
        options.settings().text(Option.METHOD).orElseThrow().toUpperCase(Locale.ROOT));
  }

  private static void supplyMethod(OptionValues.Builder options) {
    ProductionMethod method = methodOf(options);
    if (method != ProductionMethod.NOAA2016 && options.isSet(Option.VALUE)) {
      throw new InputException(
          "method_with_value",
          "{@method} is a way to estimate egg production, so it cannot go with {@value}.");
    }
    presets(method).forEach((option, text) -> options.supply(option, text, Settings.Origin.PRESET));
    if (method == ProductionMethod.LO1985
        && options.settings().text(Option.WEIGHTS).orElseThrow().equals("strata")
        && !options.isSet(Option.STRATA)) {
      options
          .journal()
          .flagEveryResult(
              Flag.ASSUMED_STRATA,
              Notice.of(
                  "bands_for_regions",
                  "Lo's regions are not printed, so the default bands stand in for them."));
    }
  }

  private static Map<Option, String> presets(ProductionMethod method) {
    return switch (method) {
      case NOAA2016 -> Map.of();
      case STEADY ->
          Map.of(Option.WEIGHTS, "voronoi", Option.FIT, "poisson", Option.MORTALITY, "pooled");
      case FISSEL2011 ->
          Map.of(
              PATTERN,
              "75",
              MONTHS,
              JANUARY_TO_APRIL,
              WEIGHTS,
              "equal",
              FIT,
              "nls",
              VARIANCE,
              "residual");
      case LO1985 ->
          Map.of(
              PATTERN,
              "all",
              MONTHS,
              JANUARY_TO_APRIL,
              GEARS,
              RingNet.CODE + ",CB",
              WEIGHTS,
              "strata",
              FIT,
              "nls",
              VARIANCE,
              "delta");
    };
  }
}
