package org.hepgrid.engine.internal.source.points;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.eggs.internal.larvae.CatchPart;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.Quantity;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.source.TowSource;
import org.hepgrid.engine.internal.source.position.PlaceReader;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.CruiseChoice;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.StationChoice;
import org.hepgrid.survey.internal.SurveyPlan;
import org.jspecify.annotations.Nullable;

/** The rows of a plain table of points. No CalCOFI pattern applies to them. */
public final class PointSource implements TowSource {
  private final Table table;
  private final TowOptions options;
  private final Journal journal;
  private final PlaceReader places;
  private final PointFilter filter;
  private final @Nullable Field labels;
  private final @Nullable Field cruise;
  private final @Nullable Field simulated;
  private final @Nullable Field flags;

  /**
   * Finds the columns, and opens the account.
   *
   * @param hasValue whether a value will be averaged, so that species must not mix
   */
  public PointSource(Table table, boolean hasValue, TowOptions options, Journal journal) {
    this.table = table;
    this.options = options;
    this.journal = journal;
    journal.account().open("rows", table.size());
    places = PlaceReader.of(table, options, journal);
    // Rows that are picked or added up by species need no default species.
    boolean settlesSpecies =
        (Species.isAmong(options.pickedColumns(), table)
                || (hasValue && Species.isAmong(options.summedColumns(), table)))
            && options.species().isEmpty();
    filter = new PointFilter(table, places, hasValue && !settlesSpecies, options, journal);
    labels =
        Field.find(table, Role.ID)
            .or(() -> Field.find(table, Role.STATION_ID))
            .or(
                () ->
                    Field.find(table, Role.LINE).isEmpty()
                        ? Field.find(table, Role.STATION)
                        : Optional.empty())
            .orElse(null);
    cruise = Field.find(table, Role.CRUISE).orElse(null);
    simulated = Field.find(table, Role.SIMULATED).orElse(null);
    flags = Field.find(table, "flags").orElse(null);
  }

  /** A mistyped id must not pass for a row number. */
  @Override
  public boolean numbersRows() {
    return labels == null;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public int indexOf(int row) {
    return row;
  }

  @Override
  public int rowOf(Tow tow) {
    return tow.index();
  }

  @Override
  public Optional<Notice> objection(int row) {
    return filter.objection(row);
  }

  @Override
  public boolean isImpliedZero(int row) {
    return filter.isImpliedZero(row);
  }

  @Override
  public Tow tow(int row, double value, Set<CatchPart> partsUsed) {
    boolean isSimulated =
        (simulated != null && simulated.isYes(row))
            || (flags != null && flags.text(row).contains(Flag.SIMULATED.code()));
    return new Tow(
        row,
        places.read(row),
        labels == null ? "" : labels.code(row),
        cruise == null ? "" : cruise.code(row),
        null,
        filter.gear(row),
        value,
        null,
        isSimulated ? Set.of(Flag.SIMULATED) : Set.of());
  }

  @Override
  public Optional<CruiseChoice> cruises() {
    return cruise == null
        ? Optional.empty()
        : Optional.of(new CruiseChoice(StationChoice.ALL, options.cruises()));
  }

  @Override
  public Optional<SurveyPlan> plan(List<Tow> tows) {
    return Field.find(table, Role.TIME).isEmpty()
        ? Optional.empty()
        : cruises()
            .map(choice -> new SurveyPlan(options.seasons(), choice, options.localOffset(tows)));
  }

  @Override
  public List<Tow> timed(List<Tow> tows, SurveyPlan plan) {
    Field cruises = Field.require(table, Role.CRUISE);
    Field time = Field.require(table, Role.TIME);
    List<Tow> timed = new ArrayList<>();
    for (Tow tow : tows) {
      int row = rowOf(tow);
      if (cruises.isMissing(row)) {
        throw cruises.error(row, "cruise_unnamed", "the cruise is not named");
      }
      // A bare date is a local one already.
      long second =
          time.epochSecond(row)
              - (time.hasTimeOfDay(row) ? 0 : plan.localOffset().getTotalSeconds());
      timed.add(
          new Tow(
              row,
              tow.place(),
              tow.label(),
              tow.cruise(),
              Instant.ofEpochSecond(second),
              tow.gear(),
              tow.value(),
              null,
              tow.flags()));
    }
    return timed;
  }

  @Override
  public Series checked(Series series, Quantity quantity) {
    return quantity.name().isEmpty()
        ? series
        : new PointChecks(table, quantity.name(), options, journal)
            .flag(filter.flagLostZeros(series), !filter.picksGears());
  }
}
