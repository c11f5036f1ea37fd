package org.hepgrid.engine.internal.source;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hepgrid.eggs.internal.larvae.CatchPart;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;

/**
 * What is averaged.
 *
 * @param name the user's name for it; empty for stations that have no value
 * @param ofRow its value in a row of the source; NaN where it is not known
 * @param counts whether a row takes part
 * @param reasonIfNot why any other is left out
 * @param per10m2 whether it is a number under 10 m² of sea
 * @param isMissingCode whether a row's value looks like a code for a missing one
 */
public record Quantity(
    String name,
    IntToDoubleFunction ofRow,
    IntPredicate counts,
    Notice reasonIfNot,
    boolean per10m2,
    Set<CatchPart> partsUsed,
    IntPredicate isMissingCode) {
  private static final int ROWS_PER_HEARTBEAT = 16_384;

  /** The value of stations that have none of their own. */
  public static final Quantity NONE =
      new Quantity("", row -> 1, row -> true, noValueIn(""), false, Set.of(), row -> false);

  /** A column of a table. Eggs and larvae may also be had from their counts. */
  public static Quantity ofTable(String name, Table table, Journal journal) {
    String word = name.toLowerCase(Locale.ROOT);
    Optional<Field> own = Field.find(table, name);
    if (own.isEmpty() && (word.equals("eggs") || word.equals("larvae"))) {
      own = Field.find(table, word + "_10m2");
      Optional<Field> count =
          Field.find(table, word.equals("eggs") ? Role.EGG_COUNT : Role.LARVAE_COUNT);
      if (own.isEmpty() && count.isPresent()) {
        return fromCounts(name, count.get(), table, journal);
      }
    }
    return ofColumn(name, own.orElseGet(() -> Field.require(table, name)), table, journal);
  }

  /** A column as it stands. */
  public static Quantity ofColumn(String name, Field field, Table table, Journal journal) {
    String word = field.name().toLowerCase(Locale.ROOT);
    boolean density = word.equals("eggs") || word.equals("larvae") || word.endsWith("10m2");
    Set<CatchPart> parts = EnumSet.noneOf(CatchPart.class);
    Map.of(Role.EGG_COUNT, CatchPart.EGGS, Role.LARVAE_COUNT, CatchPart.LARVAE)
        .forEach(
            (role, part) ->
                Field.find(table, role)
                    .filter(count -> count.index() == field.index())
                    .ifPresent(count -> parts.add(part)));
    IntToDoubleFunction ofRow =
        density || !parts.isEmpty() ? row -> CatchColumns.count(field, row) : field::numberOrNaN;
    return read(
        name,
        field,
        IntStream.range(0, table.size()).mapToDouble(ofRow).toArray(),
        density,
        parts,
        journal);
  }

  /** The source's tows that count, each with its value. The others are entered in the account. */
  public List<Tow> towsOf(TowSource source, Journal journal) {
    List<Tow> tows = new ArrayList<>();
    for (int row = 0; row < source.size(); row++) {
      if (row % ROWS_PER_HEARTBEAT == 0) {
        journal.heartbeat();
      }
      Optional<Notice> objection = source.objection(row);
      if (objection.isPresent()) {
        journal.account().leaveOut(source.indexOf(row), objection.get());
      } else if (source.isImpliedZero(row)) {
        tows.add(source.tow(row, 0, partsUsed));
      } else if (counts.test(row)) {
        Tow tow = source.tow(row, ofRow.applyAsDouble(row), partsUsed);
        tows.add(isMissingCode.test(row) ? tow.with(Flag.MISSING_CODE) : tow);
      } else {
        journal.account().leaveOut(source.indexOf(row), reasonIfNot);
      }
    }
    return tows;
  }

  static Notice noValueIn(String column) {
    return Notice.of("no_value", "no value in column {column}", column);
  }

  private static Quantity fromCounts(String name, Field count, Table table, Journal journal) {
    CatchColumns columns = new CatchColumns(table, journal);
    IntToDoubleFunction per10m2 =
        row ->
            count.isMissing(row)
                ? Double.NaN
                : CatchColumns.count(count, row)
                    * columns.haulFactor(row)
                    / columns.proportionSorted(row);
    return read(
        name,
        count,
        IntStream.range(0, table.size()).mapToDouble(per10m2).toArray(),
        true,
        Set.of(),
        journal);
  }

  private static Quantity read(
      String name,
      Field field,
      double[] values,
      boolean per10m2,
      Set<CatchPart> parts,
      Journal journal) {
    IntPredicate isMissingCode = row -> values[row] < 0 && field.holdsMissingCode(row);
    IntStream.range(0, values.length)
        .filter(isMissingCode)
        .findFirst()
        .ifPresent(
            row ->
                journal.notice(
                    "missing_code_averaged",
                    "Warning: {where} holds {value}, which is averaged as a number. If it marks a missing value, leave such cells empty.",
                    field.where(row),
                    field.text(row)));
    return new Quantity(
        name,
        row -> values[row],
        row -> !Double.isNaN(values[row]),
        noValueIn(field.name()),
        per10m2,
        parts,
        isMissingCode);
  }
}
