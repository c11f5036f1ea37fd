package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.looseName;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.ColumnKinds;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.source.position.PlaceReader;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;

/**
 * A table with a row for each catch.
 *
 * @param towOfRow a number that the rows of one tow share
 * @param hasCatch false for a row that only stands for its tow
 * @param catchColumns the columns that tell of the catch, and not of the tow
 * @param listsEveryTow whether the tows come from a table of their own
 */
record CatchRows(
    Table table,
    IntUnaryOperator towOfRow,
    IntPredicate hasCatch,
    Set<String> catchColumns,
    boolean listsEveryTow) {
  private static final Pattern PART_OF_CATCH =
      Pattern.compile(".*stage.*|(larv[a-z]*)?(size|length)(mm)?|occurrence(id|status)");
  private static final Pattern NAMES_A_TOW =
      Pattern.compile("(tow|haul|event|net|replicate)(id|no|nr|num|number)?|month|period|survey");

  /** The rows of one table, whose tows show only in their positions and labels. */
  static CatchRows of(Table table, CatchRequest request) {
    Set<String> ofCatch = new HashSet<>();
    SpeciesColumns species = new SpeciesColumns(table);
    species.fields().forEach(field -> ofCatch.add(field.name()));
    Optional<Field> value = request.valueIn(table);
    value.ifPresent(field -> ofCatch.add(field.name()));
    CatchRequest.fields(table, request.tows().summedColumns())
        .forEach(field -> ofCatch.add(field.name()));
    List<Field> labels =
        new ArrayList<>(
            CatchRequest.fields(
                table,
                Role.CRUISE,
                Role.SHIP_CODE,
                Role.ORDER_OCCUPIED,
                Role.GEAR,
                Role.TOW_NUMBER,
                Role.TOW_ID,
                Role.SIDE,
                Role.TIME,
                Role.DATE,
                Role.YEAR,
                Role.SEASON));
    for (String name : table.columns()) {
      if (ColumnKinds.isStage(name) || PART_OF_CATCH.matcher(looseName(name)).matches()) {
        ofCatch.add(name);
      } else if (NAMES_A_TOW.matcher(looseName(name)).matches()) {
        labels.add(Field.require(table, name));
      }
    }
    labels.addAll(request.splitting(table));
    labels.removeIf(field -> ofCatch.contains(field.name()));
    // The source reads the positions again, and says what there is to say of them.
    PlaceReader places = PlaceReader.of(table, request.tows(), request.journal().aside());
    Map<List<Object>, Integer> numbers = new HashMap<>();
    int[] tows = new int[table.size()];
    for (int row = 0; row < table.size(); row++) {
      int first = row;
      tows[row] =
          numbers.computeIfAbsent(
              List.of(placeOf(places, row), CatchRequest.codes(labels, row)), any -> first);
    }
    return new CatchRows(table, row -> tows[row], row -> !species.isBlank(row), ofCatch, false);
  }

  /** A row that is of another species need not have a position, unless it becomes a zero. */
  private static Object placeOf(PlaceReader places, int row) {
    try {
      return places.read(row);
    } catch (InputException unreadable) {
      return row;
    }
  }
}
