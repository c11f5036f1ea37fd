package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected positions are from PROJ 9.1.1's +proj=calcofi +ellps=clrk66. */
class ConvertTest {
  private static Result convert(String header, String row, Object... options) {
    return Analysis.CONVERT.run(List.of(csv("s.csv", header, row)), settings(options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"line,station|90,60", "Sta_ID,note|090.0 060.0,a", "Sta_ID,note|09000600,a"})
  void lineAndStationGiveLongitudeAndLatitude(String header, String row) {
    Table table = convert(header, row).table();
    assertThat(table.number(0, "longitude")).isCloseTo(-119.95935664, within(1e-8));
    assertThat(table.number(0, "latitude")).isCloseTo(32.41794919, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lon,lat|-120,32.5|albers|89.558545|59.832343",
        "lon,lat|240,32.5|albers|89.558545|59.832343",
        "x,y|351691.7265,-650200.8229|albers|80|60",
        "x,y|34.15,-121.15|urn:ogc:def:crs:EPSG::4326|80|60",
        "x,y|-121.15,34.15|urn:ogc:def:crs:OGC:1.3:CRS84|80|60"
      })
  void positionsGiveLineAndStation(
      String header, String row, String crs, double line, double station) {
    Table table = convert(header, row, Option.CRS, crs).table();
    assertThat(table.number(0, "line")).isCloseTo(line, within(1e-6));
    assertThat(table.number(0, "station")).isCloseTo(station, within(1e-6));
  }

  @Test
  void aPositiveLongitudeIsWestOnlyWhenLineAndStationConfirmIt() {
    Result result =
        convert(
            "line,station,latitude,longitude",
            "93.3,26.7,32.95637,117.30538",
            Option.POSITIONS,
            "actual");
    assertThat(notices(result)).contains("they are west");
    assertThat(result.table().number(0, "station")).isCloseTo(26.7, within(0.01));
    assertThatThrownBy(() -> convert("lon,lat", "117.30538,32.95637"))
        .hasMessageContaining("minus sign");
  }

  @Test
  void anotherPointFromProj() {
    Table table = convert("line,station", "50,120").table();
    assertThat(table.number(0, "longitude")).isCloseTo(-129.27945682, within(1e-8));
    assertThat(table.number(0, "latitude")).isCloseTo(37.34615242, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "93,27|93.3,26.7",
        "82,47|81.8,46.9",
        "83,41|83.3,40.6",
        "87,60|86.7,60",
        "107,35|106.7,35"
      })
  void oldRoundedLabelsAreRestoredWithANotice(String old, String meant) {
    Result restored = convert("line,station", old);
    assertThat(restored.table().number(0, "latitude"))
        .isEqualTo(convert("line,station", meant).table().number(0, "latitude"));
    assertThat(notices(restored)).contains("old, rounded labels");
    assertThat(
            convert("line,station", old, Option.LITERAL_LABELS, true).table().number(0, "latitude"))
        .isNotEqualTo(restored.table().number(0, "latitude"));
  }

  @Test
  void decimalLabelsAndLoggedPositionsAreBelieved() {
    assertThat(notices(convert("line,station", "93.4,26.4\n93.3,26.7\n90,60"))).isEmpty();
    // CalCOFI's list puts 93.3 26.7 at 32.95637 N; line 93 itself is 0.05 degrees north of it.
    assertThat(notices(convert("line,station,lon,lat", "93,27,-117.305,32.956")))
        .contains("old, rounded labels");
    assertThat(notices(convert("line,station,lon,lat", "93,27,-117.362,32.998")))
        .doesNotContain("old, rounded labels");
  }

  @Test
  void anotherSurveysLinesAndStationsAreOnlyLabels() {
    Result result = convert("line,station,lon,lat", "A,3,-120,32.5");
    assertThat(result.table().number(0, "line")).isCloseTo(89.558545, within(1e-6));
    assertThat(result.table().text(0, "input_line")).isEqualTo("A");
  }

  @Test
  void impossiblePositionsAreNamed() {
    assertThatThrownBy(() -> convert("lon,lat", "34.15,-121.15"))
        .hasMessageContainingAll("line 2", "swapped");
    assertThatThrownBy(() -> convert("lon,lat", "351691,-650200")).hasMessageContaining("metres");
    assertThatThrownBy(() -> convert("x,y", "1,2")).hasMessageContaining("--crs");
    assertThatThrownBy(() -> convert("line,station", "90,far"))
        .hasMessageContaining("line 2, column station");
    assertThatThrownBy(() -> convert("line,station", "90,1900"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> convert("a,b", "1,2")).hasMessageContaining("has no positions");
  }
}
