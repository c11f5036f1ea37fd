package org.hepgrid.engine.internal.position;

import java.util.Optional;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Role;
import org.jspecify.annotations.Nullable;

/**
 * Reads where each row of a table stands. Where a table has both line and station and a logged
 * position, each is checked against the other.
 */
public final class Places {
  private static final int ROWS_CHECKED = 200;
  private static final double AGREEMENT_KM = 100;

  private final Table table;
  private final @Nullable GridColumns grid;
  private final @Nullable FixColumns fixes;

  private final Run run;
  private boolean restoresLabels;
  private boolean hasToldOfLabels;

  private Places(Table table, @Nullable GridColumns grid, @Nullable FixColumns fixes, Run run) {
    this.run = run;
    this.table = table;
    this.grid = grid;
    this.fixes = fixes;
  }

  /** Finds the position columns of a table. */
  public static Places of(Table table, Run run) {
    Optional<GridColumns> grid = GridColumns.find(table);
    Optional<FixColumns> fixes = FixColumns.find(table, run, grid.isPresent());
    if (grid.isEmpty() && fixes.isEmpty()) {
      throw new InputException(
          table.name()
              + " has no positions: it needs columns line and station, longitude and latitude, or"
              + " x and y, or else points. Its columns are: "
              + String.join(", ", table.columns())
              + ". "
              + Role.hint(Role.LONGITUDE, Role.LATITUDE));
    }
    Places places =
        grid.isPresent() && fixes.isPresent()
            ? reconcile(table, grid.get(), fixes.get(), run)
            : new Places(table, grid.orElse(null), fixes.orElse(null), run);
    places.restoresLabels = !run.isOn(Option.LITERAL_LABELS) && places.mayHaveOldLabels();
    return places;
  }

  /** A row's line and station, or null if it has none. */
  public @Nullable LineStation station(int row) {
    LineStation label = grid == null ? null : grid.read(row);
    if (label == null || !restoresLabels) {
      return label;
    }
    LineStation restored = OldLabels.restore(label);
    if (!hasToldOfLabels && !restored.equals(label)) {
      hasToldOfLabels = true;
      run.notice(
          table.name()
              + " has old, rounded labels: "
              + new Place(label, null).label()
              + " ("
              + table.locate(row)
              + ") is taken as "
              + new Place(restored, null).label()
              + ", and others likewise. --literal-labels takes them as they stand.");
    }
    return restored;
  }

  /**
   * Logged positions settle it, where there are any. CalCOFI's own tables have true lines 93.0 and
   * 87.0 among their decimal ones.
   */
  private boolean mayHaveOldLabels() {
    if (grid == null || fixes == null) {
      return true;
    }
    double gainKm = 0;
    for (int row = 0; row < table.size(); row++) {
      LineStation label = grid.read(row);
      Fix logged = fixes.read(row);
      if (label != null && label.line() % 1 != 0) {
        return false;
      }
      if (label != null && logged != null) {
        gainKm +=
            new Place(label, logged).offsetKm()
                - new Place(OldLabels.restore(label), logged).offsetKm();
      }
    }
    return gainKm > 0;
  }

  /** Where a row stands. */
  public Place read(int row) {
    LineStation label = station(row);
    Fix logged = fixes == null ? null : fixes.read(row);
    if (label == null && logged == null) {
      if (grid != null) {
        throw grid.firstField().error(row, "the row has no position");
      }
      throw new InputException(table.name() + ", " + table.locate(row) + ": no position");
    }
    if (logged == null && grid != null && positionOrNull(grid, row) == null) {
      throw grid.firstField()
          .error(row, new Place(label, null).label() + " is off the CalCOFI grid");
    }
    return new Place(label, logged);
  }

  private static Places reconcile(Table table, GridColumns grid, FixColumns fixes, Run run) {
    int agree = 0;
    int agreeIfWest = 0;
    int disagree = 0;
    for (int row = 0; row < table.size(); row += Math.max(1, table.size() / ROWS_CHECKED)) {
      Fix logged = fixes.read(row);
      if (logged == null || grid.firstField().isMissing(row)) {
        continue;
      }
      LonLat nominal = positionOrNull(grid, row);
      if (nominal != null && Place.distanceKm(nominal, logged.lonLat()) < AGREEMENT_KM) {
        agree++;
      } else if (nominal != null
          && Place.distanceKm(nominal, west(logged).lonLat()) < AGREEMENT_KM) {
        agreeIfWest++;
      } else {
        disagree++;
      }
    }
    if (disagree > agree + agreeIfWest) {
      run.notice(
          table.name()
              + ": its lines and stations are not where the CalCOFI grid puts them, so they are"
              + " taken as labels, and the logged positions are used.");
      return new Places(table, null, fixes, run);
    }
    if (agreeIfWest > agree) {
      run.notice(
          table.name() + ": longitudes are positive; line and station show that they are west.");
      return new Places(table, grid, row -> westOrNull(fixes.read(row)), run);
    }
    return new Places(table, grid, fixes, run);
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

  private static @Nullable Fix westOrNull(@Nullable Fix fix) {
    return fix == null ? null : west(fix);
  }

  private static Fix west(Fix fix) {
    return Fix.of(new LonLat(-Math.abs(fix.lonLat().longitudeDeg()), fix.lonLat().latitudeDeg()));
  }
}
