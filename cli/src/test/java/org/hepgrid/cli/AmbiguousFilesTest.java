package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An ambiguous file is refused with the name of a flag, and that flag settles it. */
class AmbiguousFilesTest {
  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }

  private static Outcome index(Path file, String flag, String value) {
    return Outcome.of("index", file, "--value", "n", "--weights", "equal", flag, value);
  }

  @ParameterizedTest
  @CsvSource({"point,2000", "comma,2"})
  void decimalMark(String mark, double mean) throws IOException {
    Path file = file("line;station;n\n80;80;1,500\n90;60;2,500\n");
    Outcome.of("index", file, "--value", "n").assertRefused("line 2", "--decimal");
    assertThat(index(file, "--decimal", mark).table().number(0, "mean")).isEqualTo(mean);
  }

  @Test
  void decimalCommaLeavesAFileOfPointsAlone() throws IOException {
    Path file = file("line,station,n\n76.7,80,1.500\n90,60,2.500\n");
    assertThat(index(file, "--decimal", "comma").table().number(0, "mean")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "01/04/2016,dmy,2016-spring",
    "01/04/2016,mdy,2016-winter",
    "01.04.2016,mdy,2016-winter",
    "1/4/51,mdy,1951-winter",
    "1-Apr-16,dmy,2016-spring"
  })
  void orderOfDates(String date, String order, String survey) throws IOException {
    Path file = file("cruise,date,line,station,n\nA,@,80,80,1\nA,@,90,60,3\n".replace("@", date));
    if (!date.contains(".")) {
      Outcome.of("index", file, "--value", "n").assertRefused("line 2", "--date-order");
    }
    var table = index(file, "--date-order", order).table();
    assertThat(table.text(0, "year") + "-" + table.text(0, "season")).isEqualTo(survey);
  }

  @Test
  void codePage() throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(file, "name,line,station\nБухта,80,80\n", Charset.forName("windows-1251"));
    assertThat(Outcome.of("convert", file).succeeded().err()).contains("--encoding");
    assertThat(Outcome.of("convert", file, "--encoding", 1251).out()).contains("Бухта");
    Outcome.of("convert", file, "--encoding", "utf-8").assertRefused("line 2", "not UTF-8");
    Outcome.of("convert", file, "--encoding", "russian?").assertRefused("--encoding takes");
  }

  @Test
  void mappedColumns() throws IOException {
    Path file = file("Ost,Nord,n\n-121,33,1\n-120,32,3\n");
    Outcome.of("index", file, "--value", "n").assertRefused("--column longitude=NAME");
    assertThat(index(file, "--column", "lon=ost, latitude=Nord").table().number(0, "mean"))
        .isEqualTo(2);
    index(file, "--column", "lon=West").assertRefused("no column West");
    index(file, "--column", "east=Ost").assertRefused("no role", "longitude");
    index(file, "--column", "lon=Ost,lat=Ost").assertRefused("mapped already");
    index(file, "--column", "Ost").assertRefused("ROLE=NAME");
  }

  @Test
  void aMappedColumnLosesItsUsualRole() throws IOException {
    Path file = file("line,station,n\n-121,33,1\n-120,32,3\n");
    assertThat(index(file, "--column", "lon=line,lat=station").table().number(0, "mean"))
        .isEqualTo(2);
  }

  @Test
  void handTypedCodesAndConstantsChangeNothing() throws IOException {
    Path nets = folder.resolve("nets.csv");
    Outcome.of("simulate", "--years", 1, "--out", nets).succeeded();
    String expected = Outcome.of("hep", nets).succeeded().out();
    String constants = Outcome.of("constants").out();
    assertThat(constants).contains("oblique,CB");
    assertThat(Files.readString(nets)).contains(",CB,");
    Path typed = file(constants.replace("oblique,CB", "oblique,cb").replaceFirst("\n", "\n,,-,\n"));
    Files.writeString(nets, Files.readString(nets).replaceFirst(",CB,", ",cb.,"));
    assertThat(Outcome.of("hep", nets, "--constants", typed).succeeded().out()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "xlsx"})
  void aPreparedLayerGivesTheSameEstimatesInEachFormat(String extension) {
    Path nets = folder.resolve("nets.csv");
    Path prepared = folder.resolve("prepared." + extension);
    Outcome.of("simulate", "--years", 1, "--out", nets).succeeded();
    Outcome.of("prepare", nets, "--utc-offset", -7, "--out", prepared).succeeded();
    assertThat(Outcome.of("hep", prepared).succeeded().out())
        .isEqualTo(Outcome.of("hep", nets, "--utc-offset", -7).succeeded().out());
    Outcome.of("prepare", prepared, "--out", prepared).assertRefused("overwrite an input");
  }
}
