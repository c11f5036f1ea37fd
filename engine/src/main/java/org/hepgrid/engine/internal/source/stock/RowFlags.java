package org.hepgrid.engine.internal.source.stock;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/** The flags of an input's rows. They are codes, because a user may have added some. */
public final class RowFlags {
  private static final Pattern BETWEEN_CODES = Pattern.compile("\\W+");

  private RowFlags() {}

  /** A row's flags, with {@code simulated} if a column of that name says so. */
  public static Set<String> of(Table table, int row) {
    Set<String> flags = new LinkedHashSet<>();
    if (Field.find(table, Role.SIMULATED).filter(field -> field.isYes(row)).isPresent()) {
      flags.add(Flag.SIMULATED.code());
    }
    String cell = Field.find(table, "flags").map(field -> field.text(row)).orElse("");
    BETWEEN_CODES
        .splitAsStream(cell.toLowerCase(Locale.ROOT))
        .filter(code -> !code.isEmpty())
        .forEach(flags::add);
    return flags;
  }

  /** Whether any row of a table is marked as simulated. */
  public static boolean anySimulated(Table table) {
    return IntStream.range(0, table.size())
        .anyMatch(row -> of(table, row).contains(Flag.SIMULATED.code()));
  }
}
