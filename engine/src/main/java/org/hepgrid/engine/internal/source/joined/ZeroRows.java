package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.NO_ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.table.ComposedTable;
import org.hepgrid.engine.internal.table.ComposedTable.Column;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.survey.internal.ZeroChoice;

/**
 * Gives each tow a zero for each kind of catch that it lacks. A kind is a species, with a value of
 * each of the catch's columns by which the run picks or splits rows, such as a stage.
 */
final class ZeroRows {
  private final CatchRows rows;
  private final Table table;
  private final CatchRequest request;
  private final List<Field> kindColumns = new ArrayList<>();
  private final List<Field> speciesColumns;
  private final int[] speciesOfRow;
  private final Map<Integer, Integer> firstRowOfSpecies = new HashMap<>();
  private final List<Integer> firstRowOfPart = new ArrayList<>();
  private final int speciesCount;
  private final Map<Integer, BitSet> kindsOfTow = new LinkedHashMap<>();
  private final Map<Integer, Integer> firstRowOfTow = new HashMap<>();
  private boolean averagesParts;

  private ZeroRows(CatchRows rows, List<Species> species, CatchRequest request) {
    this.rows = rows;
    this.request = request;
    table = rows.table();
    speciesColumns = species.isEmpty() ? List.of() : new SpeciesColumns(table).fields();
    kindColumns.addAll(request.splitting(table));
    // A zero must fall into the survey of the catches.
    kindColumns.addAll(CatchRequest.fields(table, Role.CRUISE, Role.YEAR, Role.SEASON));
    kindColumns.removeIf(
        field ->
            !rows.catchColumns().contains(field.name())
                || speciesColumns.stream().anyMatch(other -> other.index() == field.index()));
    IntUnaryOperator numbers = Species.numbersOf(table, species);
    // A species whose every catch matched no tow has no row here, and so gets no zeros.
    Map<Integer, Integer> present = new HashMap<>();
    speciesOfRow =
        IntStream.range(0, table.size())
            .map(row -> rows.hasCatch().test(row) ? numbers.applyAsInt(row) : NO_ROW)
            .map(
                number ->
                    number == NO_ROW
                        ? NO_ROW
                        : present.computeIfAbsent(number, any -> present.size()))
            .toArray();
    Map<List<String>, Integer> parts = new HashMap<>();
    speciesCount = present.size();
    for (int row = 0; row < table.size(); row++) {
      int tow = rows.towOfRow().applyAsInt(row);
      firstRowOfTow.putIfAbsent(tow, row);
      BitSet held = kindsOfTow.computeIfAbsent(tow, any -> new BitSet());
      if (speciesOfRow[row] == NO_ROW) {
        continue;
      }
      firstRowOfSpecies.putIfAbsent(speciesOfRow[row], row);
      List<String> cells = CatchRequest.codes(kindColumns, row);
      if (!cells.contains("")) {
        List<String> loose = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        int part = parts.computeIfAbsent(loose, any -> firstRowOfPart.size());
        if (part == firstRowOfPart.size()) {
          firstRowOfPart.add(row);
          requireRoom((long) firstRowOfPart.size() * speciesCount);
        }
        int kind = part * speciesCount + speciesOfRow[row];
        averagesParts |= held.get(kind);
        held.set(kind);
      }
    }
  }

  /** The table with the zeros that the user's rule allows. */
  static Table add(CatchRows rows, List<Species> species, CatchRequest request) {
    return new ZeroRows(rows, species, request).table();
  }

  private Table table() {

    if (averagesParts && rows.listsEveryTow() && request.tows().summedColumns().isEmpty()) {
      request
          .journal()
          .flagEveryResult(
              Flag.AVERAGED_STAGES,
              Notice.of(
                  "catches_averaged",
                  "Warning: in {table} a tow has several rows of one species, which are averaged. {@sum-over} adds them up, and {@where} picks among them.",
                  table.name()));
    }
    long lacking =
        kindsOfTow.values().stream().mapToLong(held -> kindCount() - held.cardinality()).sum();
    ZeroChoice choice = request.tows().zeros();
    // In one table, nothing says that every species was looked for in every tow.
    if (lacking == 0 || choice.infersZeros(!rows.listsEveryTow())) {
      return withZeros(lacking);
    }
    if (choice == ZeroChoice.LISTED && rows.listsEveryTow()) {
      request
          .journal()
          .notice(
              "tows_not_examined",
              "{table}: a tow with no row of the catch was not examined ({@zeros} listed), and is left out.",
              table.name());
    }
    return table;
  }

  private Table withZeros(long count) {
    int[] sources = new int[size(count)];
    int[] models = new int[sources.length];
    Arrays.setAll(sources, row -> row);
    Arrays.fill(models, NO_ROW);
    int[] species = Arrays.copyOf(speciesOfRow, sources.length);
    int next = table.size();
    for (Map.Entry<Integer, BitSet> tow : kindsOfTow.entrySet()) {
      int first = Objects.requireNonNull(firstRowOfTow.get(tow.getKey()));
      BitSet held = tow.getValue();
      for (int kind = held.nextClearBit(0);
          kind < kindCount();
          kind = held.nextClearBit(kind + 1)) {
        // A zero takes the place of a row that is not wanted, so that rows keep their numbers.
        int row = speciesOfRow[first] == NO_ROW && models[first] == NO_ROW ? first : next++;
        sources[row] = first;
        models[row] = firstRowOfPart.get(kind / speciesCount);
        species[row] = kind % speciesCount;
      }
    }
    tell(count);
    ComposedTable whole = ComposedTable.of(table);
    return whole
        .rows(sources)
        .withColumns(
            whole.parts().stream().map(column -> filled(column, sources, models, species)).toList())
        .withZeros(row -> models[row] != NO_ROW)
        .table();
  }

  private int size(long zeros) {
    long replacing =
        kindsOfTow.entrySet().stream()
            .filter(
                tow ->
                    tow.getValue().cardinality() < kindCount()
                        && speciesOfRow[Objects.requireNonNull(firstRowOfTow.get(tow.getKey()))]
                            == NO_ROW)
            .count();
    long size = table.size() + zeros - replacing;
    requireRoom(size);
    return (int) size;
  }

  private void requireRoom(long size) {
    if (size > Limit.ROWS.most() && size > table.size()) {
      throw new InputException(
          "limit_zeros",
          "{table}: with a zero for each tow and each kind of catch, there are more than {most:,d} rows. Ask for fewer with {@species}.",
          table.name(),
          Limit.ROWS.most());
    }
  }

  private int kindCount() {
    return firstRowOfPart.size() * speciesCount;
  }

  /** A zero has its tow's cells, those of its kind, a value of 0, and no other cell of a catch. */
  private Column filled(Column column, int[] sources, int[] models, int[] species) {
    if (!rows.catchColumns().contains(column.name())) {
      return column.through(row -> sources[row]);
    }
    if (isAmong(column, speciesColumns)) {
      // One spelling for each species, so that it makes one survey.
      return column.through(row -> firstRowOfSpecies.getOrDefault(species[row], row));
    }
    if (isAmong(column, kindColumns)) {
      return column.through(row -> models[row] == NO_ROW ? row : models[row]);
    }
    Column blank = column.through(row -> models[row] == NO_ROW ? row : NO_ROW);
    return isAmong(column, request.valueIn(table).stream().toList())
        ? blank.withNumbers(row -> models[row] == NO_ROW ? Double.NaN : 0)
        : blank;
  }

  private static boolean isAmong(Column column, List<Field> fields) {
    return fields.stream().anyMatch(field -> field.name().equals(column.name()));
  }

  private void tell(long count) {
    if (count == 0) {
      return;
    }
    if (!rows.listsEveryTow()) {
      request
          .journal()
          .notice(
              "zeros_of_other_species",
              "{table}: {count:,d} tows with rows of other species only are zeros ({@zeros} all).",
              table.name(),
              count);
      return;
    }
    Object each =
        kindColumns.isEmpty()
            ? ""
            : Notice.of(
                "zeros_for_each",
                ", for each {columns}",
                kindColumns.stream().map(Field::name).distinct().toList());
    request
        .journal()
        .notice(
            "zeros_of_tows",
            "{table}: a tow with no row of the catch is a zero{each}, which gives {count:,d} zeros. If such tows were not examined, give {@zeros} listed.",
            table.name(),
            each,
            count);
  }
}
