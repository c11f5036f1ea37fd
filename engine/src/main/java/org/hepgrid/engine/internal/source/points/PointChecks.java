package org.hepgrid.engine.internal.source.points;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.ColumnKinds;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;

/**
 * Warns of, and flags, rows of a plain table that should not be averaged as they stand. The tables
 * of nets have rules that settle each of these.
 *
 * @param value the name of the column that is averaged
 */
record PointChecks(Table table, String value, TowOptions options, Journal journal) {
  private static final String MANTA = "MT";
  private static final List<Role> NET_ROLES =
      List.of(
          Role.CRUISE, Role.SHIP_CODE, Role.ORDER_OCCUPIED, Role.GEAR, Role.TOW_NUMBER, Role.SIDE);

  /** The series with its flags. Gears that the user picked are meant to be mixed. */
  Series flag(Series series, boolean checksGears) {
    Series flagged =
        checksGears
            ? series
                .flagged(Flag.MIXED_GEARS, this::mixesGears)
                .flagged(Flag.SURFACE_TOWS, this::isOfMantas)
            : series;
    if (Species.isAmong(options.pickedColumns(), table)
        && !Species.isAmong(options.summedColumns(), table)) {
      flagged = flagged.flagged(Flag.MIXED_SPECIES, this::mixesSpecies);
    }
    flagged =
        flagged.flagged(
            Flag.AVERAGED_STAGES, new AveragedParts(table, value, options, journal)::areIn);
    Optional<Field> size = Field.find(table, Role.LARVAE_SIZE).filter(field -> !isSummed(field));
    if (size.isPresent()) {
      return flagged.flagged(Flag.AVERAGED_SIZES, survey -> mixesSizes(survey, size.get()));
    }
    List<Field> netFields =
        NET_ROLES.stream().flatMap(role -> Field.find(table, role).stream()).toList();
    return netFields.size() < NET_ROLES.size()
        ? flagged.flagged(Flag.REPEATED_NET, this::repeatsACatch)
        : flagged.flagged(Flag.REPEATED_NET, survey -> repeatsANet(survey, netFields));
  }

  private boolean isSummed(Field field) {
    return options.summedColumns().stream()
        .anyMatch(name -> Field.require(table, name).index() == field.index());
  }

  /** The row that stands for a zero may be of any species. */
  private boolean mixesSpecies(Survey survey) {
    SpeciesColumns species = new SpeciesColumns(table);
    return survey.tows().stream()
            .filter(tow -> tow.value() != 0)
            .map(tow -> species.label(tow.index()))
            .distinct()
            .count()
        > 1;
  }

  private boolean mixesGears(Survey survey) {
    List<String> gears = survey.tows().stream().map(Tow::gear).distinct().sorted().toList();
    if (gears.size() > 1) {
      journal.notice(
          "gears_mixed",
          "Warning: the gears {gears} are averaged together. {@gears} picks among them.",
          gears);
    }
    return gears.size() > 1;
  }

  private boolean isOfMantas(Survey survey) {
    return survey.tows().stream().allMatch(tow -> tow.gear().equals(MANTA));
  }

  private boolean mixesSizes(Survey survey, Field size) {
    boolean mixes =
        !size.name().equalsIgnoreCase(value)
            && survey.tows().stream().map(tow -> size.code(tow.index())).distinct().count() > 1;
    if (mixes) {
      journal.notice(
          "sizes_averaged",
          "Warning: rows at one position are averaged, not summed. If a net has a row for each {column}, {@sum-over} {column} adds them up.",
          size.name());
    }
    return mixes;
  }

  /**
   * A table of catches may list one tow's catch of a species in several lots, which belong
   * together.
   */
  private boolean repeatsACatch(Survey survey) {
    if (!SpeciesColumns.namesSpecies(table)) {
      return false;
    }
    List<Field> ofTows = ColumnKinds.ofTows(table, options.by());
    if (ofTows.isEmpty()) {
      return false;
    }
    List<Field> ofLots =
        Stream.concat(
                ofTows.stream(),
                table.columns().stream()
                    .filter(ColumnKinds::isStage)
                    .flatMap(name -> Field.find(table, name).stream()))
            .toList();
    SpeciesColumns species = new SpeciesColumns(table);
    Map<List<Object>, Integer> rowOfLot = new HashMap<>();
    for (Tow tow : survey.tows()) {
      Integer earlier =
          tow.value() == 0
              ? null
              : rowOfLot.putIfAbsent(
                  List.of(
                      ColumnKinds.identity(tow, tow.index(), ofLots), species.label(tow.index())),
                  tow.index());
      if (earlier != null) {
        journal.notice(
            "catch_repeated_in_points",
            "Warning: {where} has the same tow and species as {earlier}, and the two are averaged. If they are lots of one catch, add them up: {@sum-over} takes the column that tells them apart.",
            new Location(table.name(), table.locate(tow.index()), ""),
            table.locate(earlier));
        return true;
      }
    }
    return false;
  }

  private boolean repeatsANet(Survey survey, List<Field> netFields) {
    Map<List<String>, Integer> rowOfNet = new HashMap<>();
    for (Tow tow : survey.tows()) {
      Integer earlier =
          rowOfNet.putIfAbsent(
              netFields.stream().map(field -> field.code(tow.index())).toList(), tow.index());
      if (earlier != null) {
        journal.notice(
            "net_repeated_in_points",
            "Warning: {where} is the same net as {earlier}, and both count.",
            new Location(table.name(), table.locate(tow.index()), ""),
            table.locate(earlier));
        return true;
      }
    }
    return false;
  }
}
