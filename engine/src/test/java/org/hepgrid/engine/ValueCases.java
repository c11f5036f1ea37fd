package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Option.FRAME;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.WEIGHTS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Made-up tables in the shapes of real ones, and the frames that they lie in. */
final class ValueCases {
  /** One degree square on the equator: 12,309 km². */
  static final Settings BOX = Settings.defaults().with(FRAME, file("box.wkt"));

  /** The square of 100 km², on which the mean of v is a plain one. */
  static final Settings SQUARE = Cases.squareKm(0, 10).with(WEIGHTS, "equal").with(VALUE, "v");

  private ValueCases() {}

  static Table file(String name) {
    try (InputStream in =
        Objects.requireNonNull(ValueCases.class.getResourceAsStream("values/" + name))) {
      return Tables.parse(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table rows(String... lines) {
    return csv("rows.csv", lines);
  }

  /** Runs index with some more pairs of an option and its text. */
  static Result index(Table table, Settings base, Object... pairs) {
    Settings all = base;
    for (int k = 0; k < pairs.length; k += 2) {
      all = all.with((Option) pairs[k], pairs[k + 1].toString());
    }
    return Analysis.INDEX.run(List.of(table), all);
  }

  static void assertMeans(Result result, double... means) {
    assertThat(column(result, "mean")).containsExactly(means, within(1e-3));
  }
}
