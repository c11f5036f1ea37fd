package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RerunTest {
  private static final Path SAMPLE = Path.of("src/test/resources/record-v1");
  private static final String RECORD = "index.csv.hepgrid-run.json";

  @TempDir Path root;
  private Path project;
  private Path data;
  private Path output;
  private Path record;

  @BeforeEach
  void runOnce() throws IOException {
    project = root.resolve("project");
    data = Files.createDirectories(project.resolve("data"));
    Files.copy(SAMPLE.resolve("simulated-points.csv"), data.resolve("points.csv"));
    Path frame = Files.copy(SAMPLE.resolve("frame.wkt"), project.resolve("frame.wkt"));
    output = project.resolve("index.csv");
    record = project.resolve(RECORD);
    Outcome.of(
            "index",
            data,
            "--value",
            "fish",
            "--frame",
            frame,
            "--crs",
            "EPSG:3310",
            "--out",
            output)
        .succeeded();
  }

  /** The checksum is sha256sum's. */
  @Test
  void recordsDefaultsLayersAndTheAccount() {
    RunRecord run = RecordReader.read(record);
    assertThat(run.given()).containsOnlyKeys("value", "crs");
    assertThat(run.settings()).containsEntry("weights", "voronoi").containsEntry("strata", "");
    assertThat(run.inputs())
        .extracting(RecordedFile::path)
        .containsExactly("data/points.csv", "frame.wkt");
    assertThat(run.inputs().get(1).sha256())
        .isEqualTo("624a89d82958c09eb437edec2d7c57c9a65c7fe43777a6706b41f79a9ac45219");
    assertThat(String.join("\n", run.account())).contains("no value in column fish");
    assertThat(run.notices()).isNotEmpty();
  }

  @Test
  void repeatsAfterTheFolderHasMovedAndRestoresTheOutput() throws IOException {
    String first = Files.readString(output);
    Files.delete(output);
    Files.writeString(data.resolve("later.csv"), "a,b\n1,2\n");
    Path moved = Files.move(project, root.resolve("moved"));
    assertThat(Outcome.of("rerun", moved.resolve(RECORD)).succeeded().out())
        .contains("is the same");
    assertThat(moved.resolve("index.csv")).hasContent(first);
  }

  @Test
  void refusesChangedInputsUnlessTold() throws IOException {
    Path points = data.resolve("points.csv");
    Files.writeString(points, Files.readString(points).replace(",6,", ",9,"));
    Outcome.of("rerun", record).assertRefused("points.csv has changed", "--allow-changed");
    assertThat(Outcome.of("rerun", record, "--allow-changed").succeeded().out())
        .contains("DIFFERS", "Values in its table differ");
    Files.delete(project.resolve("frame.wkt"));
    Outcome.of("rerun", record, "--allow-changed").assertRefused("missing", "frame.wkt");
  }

  @Test
  void overwritesOnlyWhenToldAndNeverAnInput() throws IOException {
    Files.writeString(output, "edited");
    assertThat(Outcome.of("rerun", output).succeeded().out())
        .contains("is the same", "has changed since");
    Outcome.of("rerun", record, "--out", output).assertRefused("--overwrite");
    Outcome.of("rerun", record, "--out", data.resolve("points.csv"), "--overwrite")
        .assertRefused("overwrite an input");
    Outcome.of("rerun", record, "--out", record, "--overwrite").assertRefused("run record");
    assertThat(output).hasContent("edited");
    Outcome.of("rerun", record, "--overwrite").succeeded();
    assertThat(output).content().startsWith("year,");
  }

  @Test
  void comparesTheValuesWhenTheBytesMustDiffer() {
    assertThat(Outcome.of("rerun", record, "--out", root.resolve("a.json")).succeeded().out())
        .contains("The format differs", "Every value in its table is the same");
  }

  @Test
  void isNeverReadAsData() throws IOException {
    Path inside = Files.copy(record, data.resolve(RECORD));
    assertThat(Outcome.of("convert", data, "--crs", "EPSG:3310").succeeded().err())
        .doesNotContain(RECORD);
    Outcome.of("convert", inside).assertRefused("run record, not data");
  }

  @Test
  void refusesLaterVersionsAndDamage() throws IOException {
    String text = Files.readString(record);
    Files.writeString(record, text.replace("record\" : 1", "record\" : 2"));
    Outcome.of("rerun", record).assertRefused("version 2", "later Hepgrid");
    for (String damaged :
        List.of(
            text.substring(0, text.length() / 2),
            "",
            "[]",
            "[".repeat(9999),
            text.replace("\"inputs\"", "\"x\""))) {
      Files.writeString(record, damaged);
      Outcome.of("rerun", record).assertRefused(RECORD);
    }
  }

  @Test
  void namesTheLineOrTheMemberOfADamagedRecord() throws IOException {
    String text = Files.readString(SAMPLE.resolve(RECORD));
    Path record = root.resolve(RECORD);
    Files.writeString(record, "{\n\"a\": ?}");
    Outcome.of("rerun", record).assertRefused(RECORD + ", line 2:");
    Files.writeString(record, text.replaceFirst("\"role\"", "\"x\""));
    Outcome.of("rerun", record).assertRefused(RECORD + ", member inputs[0].role: it is missing.");
    Files.writeString(record, text.replaceFirst("\"command\"", "\"command\": [], \"x\""));
    Outcome.of("rerun", record).assertRefused("member command: text was expected.");
  }

  /** By hand: the two stations halve the frame, so the mean is (2 + 6) / 2. */
  @Test
  void stillRepeatsARecordOfVersion1() {
    Path again = root.resolve("again.csv");
    Outcome.of("rerun", SAMPLE.resolve(RECORD), "--out", again).succeeded();
    assertThat(again).content().contains("\n,,2,4,");
  }
}
