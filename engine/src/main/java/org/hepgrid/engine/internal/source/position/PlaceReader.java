package org.hepgrid.engine.internal.source.position;

import java.util.Optional;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.engine.internal.table.SkippedRows;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.GreatCircle;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.internal.Tows;
import org.jspecify.annotations.Nullable;

/**
 * Reads where each row of a table stands. Where a table has both line and station and a logged
 * position, each is checked against the other.
 */
public final class PlaceReader {
  private static final int ROWS_CHECKED = 200;
  private static final double AGREEMENT_KM = 100;

  private final Table table;
  private final @Nullable GridColumns grid;
  private final @Nullable PositionColumns positions;

  private final PositionOptions options;
  private final Journal journal;
  private boolean restoresLabels;
  private boolean hasToldOfLabels;

  private PlaceReader(
      Table table,
      @Nullable GridColumns grid,
      @Nullable PositionColumns positions,
      CrsReader systems) {
    options = systems.options();
    journal = systems.journal();
    this.table = table;
    this.grid = grid;
    this.positions = positions;
  }

  /** Finds the position columns of a table. */
  public static PlaceReader of(Table table, PositionOptions options, Journal journal) {
    SkippedRows.enter(table, journal.account());
    CrsReader systems = new CrsReader(options, journal);
    Optional<GridColumns> grid = GridColumns.find(table);
    Optional<PositionColumns> positions = PositionColumns.find(table, systems, grid.isPresent());
    if (grid.isEmpty() && positions.isEmpty()) {
      throw new InputException(
          "no_positions",
          "{table} has no positions: it needs columns line and station, longitude and latitude, or x and y, or else points. Its columns are: {columns}. {hint}",
          table.name(),
          String.join(", ", table.columns()),
          Role.hint(Role.LONGITUDE, Role.LATITUDE));
    }
    PlaceReader places =
        grid.isPresent() && positions.isPresent()
            ? reconcile(table, grid.get(), positions.get(), systems)
            : new PlaceReader(table, grid.orElse(null), positions.orElse(null), systems);
    places.restoresLabels = places.mayHaveOldLabels();
    return places;
  }

  /** A row's line and station, or null if it has none. */
  public @Nullable LineStation station(int row) {
    LineStation label = grid == null ? null : grid.read(row);
    if (label == null || !restoresLabels) {
      return label;
    }
    LineStation restored = OldLabels.restore(label);
    if (restored.equals(label) || options.literalLabels()) {
      return label;
    }
    if (!hasToldOfLabels) {
      hasToldOfLabels = true;
      journal.flagEveryResult(
          Flag.RESTORED_LABELS,
          Notice.of(
              "old_labels_restored",
              "{table} has old, rounded labels: {label} ({row}) is taken as {station}, and others likewise. {@literal-labels} takes them as they stand.",
              table.name(),
              Place.of(label).label(),
              table.locate(row),
              Place.of(restored).label()));
    }
    return restored;
  }

  /**
   * Logged positions settle it, where there are any. CalCOFI's own tables have true lines 93.0 and
   * 87.0 among their decimal ones.
   */
  private boolean mayHaveOldLabels() {
    if (grid == null || positions == null) {
      return true;
    }
    double gainKm = 0;
    for (int row = 0; row < table.size(); row++) {
      LineStation label = grid.read(row);
      Position logged = positions.read(row);
      if (label != null && label.line() % 1 != 0) {
        return false;
      }
      if (label != null && logged != null) {
        gainKm +=
            Tows.offsetKm(new Place(label, logged))
                - Tows.offsetKm(new Place(OldLabels.restore(label), logged));
      }
    }
    return gainKm > 0;
  }

  /** Where a row stands. */
  public Place read(int row) {
    LineStation label = station(row);
    Position logged = positions == null ? null : positions.read(row);
    if (label == null && logged == null) {
      if (grid != null) {
        throw grid.firstField().error(row, "row_without_position", "the row has no position");
      }
      throw new InputException(
          "point_missing",
          "{where}: no position",
          new Location(table.name(), table.locate(row), ""));
    }
    if (logged == null && grid != null && positionOrNull(grid, row) == null) {
      throw grid.firstField()
          .error(
              row, "off_grid", "{station} is off the CalCOFI grid", new Place(label, null).label());
    }
    return new Place(label, logged);
  }

  private static PlaceReader reconcile(
      Table table, GridColumns grid, PositionColumns positions, CrsReader systems) {
    int agree = 0;
    int agreeIfWest = 0;
    int disagree = 0;
    for (int row = 0; row < table.size(); row += Math.max(1, table.size() / ROWS_CHECKED)) {
      Position logged = positions.read(row);
      if (logged == null || grid.firstField().isMissing(row)) {
        continue;
      }
      LonLat nominal = positionOrNull(grid, row);
      if (nominal != null && GreatCircle.distanceKm(nominal, logged.lonLat()) < AGREEMENT_KM) {
        agree++;
      } else if (nominal != null
          && GreatCircle.distanceKm(nominal, west(logged).lonLat()) < AGREEMENT_KM) {
        agreeIfWest++;
      } else {
        disagree++;
      }
    }
    if (disagree > agree + agreeIfWest) {
      systems
          .journal()
          .notice(
              "stations_are_labels",
              "{table}: its lines and stations are not where the CalCOFI grid puts them, so they are taken as labels, and the logged positions are used.",
              table.name());
      return new PlaceReader(table, null, positions, systems);
    }
    if (agreeIfWest > agree) {
      systems
          .journal()
          .notice(
              "longitudes_west",
              "{table}: longitudes are positive; line and station show that they are west.",
              table.name());
      return new PlaceReader(table, grid, row -> westOrNull(positions.read(row)), systems);
    }
    return new PlaceReader(table, grid, positions, systems);
  }

  /** Null where the cells are no line and station: other surveys use those names for labels. */
  private static @Nullable LonLat positionOrNull(GridColumns grid, int row) {
    try {
      LineStation label = grid.read(row);
      return label == null ? null : CalcofiGrid.toLonLat(label);
    } catch (InputException | IllegalArgumentException notOnTheGrid) {
      return null;
    }
  }

  private static @Nullable Position westOrNull(@Nullable Position logged) {
    return logged == null ? null : west(logged);
  }

  private static Position west(Position logged) {
    return Position.of(
        new LonLat(-Math.abs(logged.lonLat().longitudeDeg()), logged.lonLat().latitudeDeg()));
  }
}
