package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GisFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {".shp", ".zip", ".gpkg", ".fgb"})
  void aFrameIsReadBackAndRefusedOnceItIsCutShort(String extension) throws IOException {
    Path file = folder.resolve("frame" + extension);
    Outcome.of("frame", "--out", file).succeeded();
    assertThat(Outcome.of("frame", "--frame", file).table().number(0, "area_km2"))
        .isCloseTo(255_516.4, within(0.1));
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    Outcome.of("frame", "--frame", file).assertRefused(file.toString());
  }

  @Test
  void oneGeoPackageServesForStationsAndFrame() throws IOException {
    Path points = Files.writeString(folder.resolve("p.csv"), "lon,lat\n-121,33\n-120,32\n");
    Path file = folder.resolve("a.gpkg");
    Outcome.of("areas", points, "--out", file).succeeded();
    assertThat(Outcome.of("areas", file, "--frame", file).table().size()).isEqualTo(2);
    Outcome.of("frame", "--frame", file, "--layer", "*").assertRefused("takes one table");
  }
}
