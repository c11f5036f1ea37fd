package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

/** What one run of the command gave. */
record Outcome(int exitCode, String out, String err) {
  static Outcome of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Outcome(exitCode, out.toString(), err.toString());
  }

  Outcome succeeded() {
    assertThat(exitCode).as(err).isZero();
    return this;
  }

  Table table() {
    return Tables.typed(Tables.parse("output", succeeded().out));
  }

  void assertRefused(String... words) {
    assertThat(err).contains("hepgrid: ").contains(words).doesNotContain("Exception", "\tat ");
    assertThat(exitCode).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
