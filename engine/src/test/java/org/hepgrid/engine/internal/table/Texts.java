package org.hepgrid.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

final class Texts {
  private Texts() {}

  static Table parse(String text) {
    return Tables.parse("t.csv", text);
  }

  static String csv(Table table) {
    StringWriter out = new StringWriter();
    Tables.writeCsv(table, out);
    return out.toString();
  }

  static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
