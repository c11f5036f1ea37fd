package org.hepgrid.engine.internal.source.points;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.NetSides;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.source.position.PlaceReader;
import org.hepgrid.engine.internal.table.ComposedTable;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SideChoice;
import org.hepgrid.survey.internal.TowFilter;
import org.hepgrid.survey.internal.ZeroChoice;
import org.jspecify.annotations.Nullable;

/** Picks a plain table's rows by species, gear and side, and knows which are inferred zeros. */
final class PointFilter {

  private final Table table;
  private final Journal journal;
  private final @Nullable Field gear;
  private final @Nullable Field side;
  private final TowFilter towFilter;
  private final SpeciesColumns names;
  private final IntPredicate isOfSpecies;
  private final IntPredicate isImpliedZero;
  private final boolean mayLackZeros;

  PointFilter(
      Table table, PlaceReader places, boolean hasValue, TowOptions options, Journal journal) {
    this.table = table;
    this.journal = journal;
    gear = Field.find(table, Role.GEAR).orElse(null);
    side = Field.find(table, Role.SIDE).orElse(null);
    // No row is a zero for want of sorting, so only the user's word leaves a port net out.
    towFilter =
        new TowFilter(
            gear == null ? Set.of() : options.gears(),
            side == null ? SideChoice.BOTH : options.sides());
    names = new SpeciesColumns(table);
    // The step that added the zeros has said which species is taken.
    List<Species> species = Species.allAsked(table, hasValue, options, journal.aside());
    isOfSpecies = Species.rowsOf(table, species);
    Optional<IntPredicate> zeros = ComposedTable.zerosOf(table);
    isImpliedZero = zeros.orElse(row -> false);
    mayLackZeros =
        hasValue
            && zeros.isEmpty()
            && (species.size() > 1 || !IntStream.range(0, table.size()).allMatch(isOfSpecies))
            && options.zeros() == ZeroChoice.AUTO;
  }

  /** The reason for leaving a row out, if there is one. */
  Optional<Notice> objection(int row) {
    if (!isOfSpecies.test(row)) {
      return Optional.of(
          names.isBlank(row)
              ? Notice.of("no_species", "no catch of any species")
              : Notice.of("other_species", "of another species"));
    }
    boolean isPort =
        towFilter.sides() == SideChoice.STARBOARD
            && side != null
            && NetSides.read(side, row).equals(NetSides.PORT);
    return towFilter.objection(gear(row), isPort);
  }

  /** Whether a row stands for a tow that has no row of the catch. */
  boolean isImpliedZero(int row) {
    return isImpliedZero.test(row);
  }

  String gear(int row) {
    return gear == null ? "" : gear.code(row).toUpperCase(Locale.ROOT);
  }

  boolean picksGears() {
    return !towFilter.gears().isEmpty();
  }

  Series flagLostZeros(Series series) {
    if (mayLackZeros) {
      journal.notice(
          "other_species_not_zeros",
          "Warning: a station with rows of other species only is not taken as a zero. If {table} lists catches only, means are too high: give {@zeros} all.",
          table.name());
    }
    return series.flagged(Flag.NO_ZEROS, survey -> mayLackZeros);
  }
}
