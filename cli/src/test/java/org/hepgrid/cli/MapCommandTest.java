package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MapCommandTest {
  @TempDir Path folder;
  private Path stations;

  @BeforeEach
  void writeStations() throws IOException {
    stations = Files.writeString(folder.resolve("stations.csv"), "line,station\n80,80\n90,60\n");
  }

  @Test
  void checksTheFilesNameBeforeReading() {
    Outcome.of("map", folder.resolve("absent.csv"), "--out", folder.resolve("map.csv"))
        .assertRefused("must end in .png or .svg");
    Outcome.of("map", folder.resolve("absent.csv"), "--out", folder.resolve("no/map.png"))
        .assertRefused("there is no folder");
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("map.svg"), stations);
    Outcome.of("map", stations, "--out", link).assertRefused("would overwrite an input");
    assertThat(stations).content().startsWith("line,station");
  }

  @Test
  void namesTheFileThatItChose() throws Exception {
    assertThat(inOwnJvm(List.of(), 0)).contains("Wrote hepgrid-map.png");
    assertThat(folder.resolve("hepgrid-map.png")).isNotEmptyFile();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoFontsExplainsForPngAndStillWritesSvg() throws Exception {
    Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    // Java keeps a list of fonts under the user's home.
    List<String> bare = List.of("-Duser.home=" + folder);
    assertThat(inOwnJvm(bare, 2)).contains("A PNG needs fonts", ".svg").doesNotContain("\tat ");
    assertThat(folder.resolve("hepgrid-map.png")).doesNotExist();
    inOwnJvm(bare, 0, "--out", "map.svg");
    assertThat(folder.resolve("map.svg")).content().contains(">Station weights<");
  }

  private String inOwnJvm(List<String> options, int exitCode, String... flags) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("map", stations.toString()));
    command.addAll(List.of(flags));
    Path log = folder.resolve("log");
    ProcessBuilder java = new ProcessBuilder(command).directory(folder.toFile());
    if (Files.exists(folder.resolve("fonts.conf"))) {
      java.environment().put("FONTCONFIG_FILE", folder.resolve("fonts.conf").toString());
    }
    int actual = java.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    assertThat(actual).as(Files.readString(log)).isEqualTo(exitCode);
    return Files.readString(log);
  }
}
