package org.hepgrid.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hepgrid.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the docs show, page by page, as a shell would in a folder of inputs. */
class DocsExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?m)^ *(?:\\./)?hepgrid ([a-z][^#\\n]*)");

  @Test
  void everyExampleWorks(@TempDir Path folder) throws Exception {
    Workbench.in(folder);
    int ran = 0;
    for (Path page : pages()) {
      for (String example :
          EXAMPLE
              .matcher(Files.readString(page))
              .results()
              .map(match -> match.group(1).strip())
              .toList()) {
        // fetch would reach for NOAA's server; its own tests use a stand-in.
        if (!example.startsWith("fetch ")) {
          run(example, page, folder);
          ran++;
        }
      }
    }
    assertThat(ran).isGreaterThan(20);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")),
              docs.filter(path -> path.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static void run(String example, Path page, Path folder) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Pattern.compile("[\"'](.*?)[\"']|\\S+")
        .matcher(example)
        .results()
        .forEach(word -> command.add(word.group(1) == null ? word.group() : word.group(1)));
    Path said = folder.resolve("said.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(said.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(example + " ends").isTrue();
      assertThat(process.exitValue())
          .as(() -> page.getFileName() + ": hepgrid " + example + "\n" + read(said))
          .isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      return e.toString();
    }
  }
}
