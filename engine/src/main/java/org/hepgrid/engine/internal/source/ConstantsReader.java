package org.hepgrid.engine.internal.source;

import java.util.stream.IntStream;
import org.hepgrid.eggs.internal.larvae.ConstantRow;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.larvae.ConstantsFile;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;

/** Reads a user's table of constants. */
public final class ConstantsReader {
  private ConstantsReader() {}

  /** The constants of a table of {@code name,item,value}. */
  public static Constants read(Table table) {
    Field names = Field.require(table, "name");
    Field values = Field.require(table, "value");
    Field items = Field.require(table, "item");
    return ConstantsFile.read(
        table.name(),
        IntStream.range(0, table.size())
            .mapToObj(
                row ->
                    new ConstantRow(
                        names.text(row),
                        items.isMissing(row) ? "" : items.code(row),
                        () -> values.number(row),
                        names.where(row),
                        values.where(row)))
            .toList());
  }
}
