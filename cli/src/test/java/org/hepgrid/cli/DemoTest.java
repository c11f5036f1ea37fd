package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @TempDir Path parent;

  @Test
  void runsTheWholeJobAndLabelsAllOfItSimulated() throws IOException {
    Path folder = parent.resolve("new/demo");
    String printed = Outcome.of("demo", "--out", folder).succeeded().out();
    assertThat(printed)
        .startsWith("These catches are SIMULATED")
        .contains("true_p0", "2001  winter", "2010  spring")
        .doesNotContain("NaN");
    assertThat(folder.toFile().list())
        .hasSize(11)
        .contains("report.html", "simulated-hep-steady.csv", "simulated-eggs-2001-spring.png");
    for (String name : folder.toFile().list()) {
      assertThat(name).matches("simulated-.*|report.html");
      if (name.endsWith(".png")) {
        assertThat(ImageIO.read(folder.resolve(name).toFile()).getWidth()).isEqualTo(7 * 300);
      } else {
        assertThat(Files.readString(folder.resolve(name))).contains("simulated");
      }
      assertThat(printed).contains(name);
    }
    assertThat(
            Stream.of("--method steady", "Voronoi weights", "equal weights")
                .map(method -> Math.abs(ratio(printed, method) - 1))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();

    Table written = Tables.typed(Tables.read(folder.resolve("simulated-hep-voronoi.csv")).get(0));
    Table again = Outcome.of("hep", folder.resolve("simulated-nets.csv")).table();
    assertThat(again.size()).isEqualTo(written.size()).isEqualTo(20);
    for (int row = 0; row < again.size(); row++) {
      assertThat(again.number(row, "p0") / written.number(row, "p0")).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void refusesAFileForItsFolder() throws IOException {
    Outcome.of("demo", "--out", Files.createFile(parent.resolve("taken")))
        .assertRefused("a file has that name");
  }

  private static double ratio(String printed, String method) {
    Matcher line = Pattern.compile("(?m)^  .*" + method + " +(\\S+)$").matcher(printed);
    assertThat(line.find()).isTrue();
    return Double.parseDouble(line.group(1));
  }
}
