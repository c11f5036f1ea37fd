package org.hepgrid.engine.internal.command;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.ForwardingTable;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.jspecify.annotations.Nullable;

/** The {@code flags} column of a finished table, whichever command made it. */
public final class FlagColumn {
  private static final String NAME = "flags";
  private static final List<String> CODES = Arrays.stream(Flag.values()).map(Flag::code).toList();

  private FlagColumn() {}

  /** The table with some more flags on every row, if it has such a column. */
  public static Table withFlags(Table table, Set<Flag> flags) {
    if (flags.isEmpty()) {
      return table;
    }
    return new ForwardingTable() {
      @Override
      protected Table delegate() {
        return table;
      }

      @Override
      public @Nullable Object value(int row, int column) {
        Object cell = table.value(row, column);
        if (!table.columns().get(column).equals(NAME)) {
          return cell;
        }
        // A code that came with the input and is not ours goes first.
        return Stream.concat(
                codes(cell == null ? "" : cell.toString()), flags.stream().map(Flag::code))
            .distinct()
            .sorted(Comparator.comparingInt(CODES::indexOf))
            .collect(Collectors.joining(";"));
      }
    };
  }

  /** Says what each of the table's flags means, unless a notice has said so already. */
  public static void explain(Table table, Journal journal) {
    int column = table.columns().indexOf(NAME);
    if (column < 0) {
      return;
    }
    Set<String> used =
        IntStream.range(0, table.size())
            .mapToObj(row -> String.valueOf(table.value(row, column)))
            .distinct()
            .flatMap(FlagColumn::codes)
            .collect(Collectors.toCollection(HashSet::new));
    journal.notices().forEach(notice -> notice.flag().ifPresent(flag -> used.remove(flag.code())));
    Arrays.stream(Flag.values())
        .filter(flag -> used.contains(flag.code()))
        .forEach(flag -> journal.notice(flag.explanation()));
  }

  private static Stream<String> codes(String cell) {
    return Arrays.stream(cell.split(";", -1)).filter(code -> !code.isEmpty());
  }
}
