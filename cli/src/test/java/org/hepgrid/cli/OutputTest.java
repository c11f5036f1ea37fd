package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;
  private Path stations;
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeStations() throws IOException {
    stations =
        Files.writeString(
            folder.resolve("s.csv"), "Spring cruise\nline;station;site\n90,0;60;Bahía\n");
  }

  private static Writer failingWith(Throwable fault) {
    return new Writer() {
      @Override
      public void write(char[] chars, int offset, int length) throws IOException {
        if (fault instanceof IOException failure) {
          throw failure;
        }
        if (fault instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) fault;
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }

  private int convert(Writer out, boolean onTerminal, String... flags) {
    List<String> args = new ArrayList<>(List.of("convert", stations.toString()));
    args.addAll(List.of(flags));
    return Main.run(
        args.toArray(String[]::new),
        new StandardOutput(out),
        new Messages(new PrintWriter(err), onTerminal));
  }

  /** The position of line 90, station 60 is PROJ's. */
  @Test
  void printsCsvAndKeepsWarningsApart() {
    Outcome outcome = Outcome.of("convert", stations);
    assertThat(outcome.table().number(0, "longitude")).isCloseTo(-119.95935664, within(1e-8));
    assertThat(outcome.table().text(0, "site")).isEqualTo("Bahía");
    assertThat(outcome.err()).contains("taken from line 2").doesNotContain("%");
  }

  @Test
  void writesTheFormatOfTheExtension() {
    Path csv = folder.resolve("out.csv");
    Path layer = folder.resolve("out.geojson");
    assertThat(Outcome.of("convert", stations, "--out", csv).succeeded().out()).isEmpty();
    assertThat(csv).usingCharset("UTF-8").hasContent(Outcome.of("convert", stations).out());
    Outcome.of("convert", stations, "--out", layer).succeeded();
    assertThat(Tables.read(layer).get(0).geometry(0).getCoordinate().y)
        .isCloseTo(32.41794919, within(1e-8));
  }

  @Test
  void showsProgressOnATerminal() {
    assertThat(convert(new StringWriter(), true)).isZero();
    assertThat(err.toString()).startsWith("0% Reading\r");
  }

  @Test
  void hidesProgressButNoWarningWhenQuiet() {
    assertThat(convert(new StringWriter(), true, "--quiet")).isZero();
    assertThat(err.toString()).contains("taken from line 2").doesNotContain("Reading");
  }

  @Test
  void takesAClosedPipeQuietly() {
    assertThat(convert(failingWith(new IOException("Broken pipe")), false)).isZero();
    assertThat(err.toString()).contains("taken from line 2").doesNotContain("hepgrid:");
  }

  @Test
  void reportsAFullDisk() {
    Writer full = failingWith(new IOException("No space left on device"));
    assertThat(convert(full, false)).isEqualTo(1);
    assertThat(err.toString()).contains("Cannot write to standard output: No space left on device");
    assertThat(convert(new PrintWriter(full), false)).isEqualTo(1);
  }

  @Test
  void saysHowToRaiseTheHeap() {
    assertThat(convert(failingWith(new OutOfMemoryError()), false)).isEqualTo(1);
    assertThat(err.toString()).contains("HEPGRID_OPTS=-Xmx");
  }

  @Test
  void reportsItsOwnFaultBriefly() {
    assertThat(convert(failingWith(new IllegalStateException("odd")), false)).isEqualTo(1);
    assertThat(err.toString()).contains("Hepgrid itself failed", "odd").doesNotContain("\tat ");
  }
}
