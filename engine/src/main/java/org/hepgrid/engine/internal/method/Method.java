package org.hepgrid.engine.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.Species;
import org.hepgrid.engine.internal.run.Run;

/** A published method. A setting that the user gives overrides the method's. */
public enum Method {
  /** NOAA SWFSC 2016, whose settings are the engine's defaults. */
  NOAA2016,
  /** Fissel, Lo and Herrick 2011. */
  FISSEL2011,
  /** Lo 1985. */
  LO1985;

  /** The one season of the older methods. */
  public static final String JANUARY_TO_APRIL = "spawning=1-4";

  private static final double FIRST_EDGE_MM = 2;
  // Lo takes larvae under 20 days to be those under 8 mm.
  private static final double LO_LONGEST_MM = 8;

  /** The word that picks it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The words for all. */
  public static List<String> keys() {
    return Arrays.stream(values()).map(Method::key).toList();
  }

  /** The user's method. */
  public static Method of(Run run) {
    return valueOf(run.text(Option.METHOD).toUpperCase(Locale.ROOT));
  }

  /** Fills in the settings that the user left to the method. */
  public void preset(Run run) {
    if (this != NOAA2016 && run.optionalText(Option.VALUE).isPresent()) {
      throw new InputException(
          "--method is a way to estimate egg production, so it cannot go with --value.");
    }
    settings()
        .forEach(
            (option, text) -> {
              if (!run.settings().given().contains(option)) {
                run.assume(option, text);
              }
            });
    if (this == LO1985
        && run.text(Option.WEIGHTS).equals("strata")
        && run.settings().layer(Option.STRATA).isEmpty()) {
      run.notice("Lo's regions are not printed, so the default bands stand in for them.");
    }
  }

  /** A species' constants, with this method's length classes and gears. */
  public Constants adapt(Constants constants, Run run) {
    if (this == NOAA2016) {
      return constants;
    }
    if (!Species.areOne(constants.species(), Species.ANCHOVY)) {
      run.notice(
          key()
              + "'s length classes and ring-net factors are the anchovy's, so those of --constants hold alone.");
      return constants;
    }
    Constants from2mm =
        constants.withFirstEdge(Math.min(FIRST_EDGE_MM, constants.classes().edgesMm().get(0)));
    return this == LO1985 ? RingNet.addTo(from2mm.withClassesUnder(LO_LONGEST_MM), run) : from2mm;
  }

  /** Whether a station's cruises weigh the same, however many nets each has. */
  public boolean averagesCruisesFirst() {
    return this == FISSEL2011;
  }

  /** Whether water that no station stands for is taken to be empty, instead of like the rest. */
  public boolean takesUncoveredAsEmpty() {
    return this == LO1985;
  }

  /** Whether Ph is reported over the whole frame, instead of over the positive stations. */
  public boolean reportsOverWholeFrame() {
    return this != NOAA2016;
  }

  private Map<Option, String> settings() {
    return switch (this) {
      case NOAA2016 -> Map.of();
      case FISSEL2011 ->
          Map.of(
              Option.PATTERN,
              "75",
              Option.MONTHS,
              JANUARY_TO_APRIL,
              Option.WEIGHTS,
              "equal",
              Option.FIT,
              "nls",
              Option.VARIANCE,
              "residual");
      case LO1985 ->
          Map.of(
              Option.PATTERN,
              "all",
              Option.MONTHS,
              JANUARY_TO_APRIL,
              Option.GEARS,
              RingNet.CODE + ",CB",
              Option.WEIGHTS,
              "strata",
              Option.FIT,
              "nls",
              Option.VARIANCE,
              "delta");
    };
  }
}
