package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.CRS;
import static org.hepgrid.engine.Option.FRAME;
import static org.hepgrid.engine.Option.HULL;
import static org.hepgrid.engine.Option.REACH;
import static org.hepgrid.engine.Option.SHORELINE;
import static org.hepgrid.engine.Option.STRATA;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.WEIGHTS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The made-up files of the cases of frames, with CASES.md's answers, and others of their kinds. */
class FrameCasesTest {
  private static final Settings CPUE = settings(VALUE, "cpue");

  private static Table file(String name) {
    try {
      return Tables.read(
              Path.of(
                  Objects.requireNonNull(FrameCasesTest.class.getResource("frames/" + name))
                      .toURI()))
          .get(0);
    } catch (java.net.URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Result index(String name, Settings settings) {
    return Analysis.INDEX.run(List.of(file(name)), settings);
  }

  private static double areaKm2(Table frame) {
    return column(
        Analysis.FRAME.run(List.of(), Settings.defaults().with(FRAME, frame)), "area_km2")[0];
  }

  @ParameterizedTest
  @ValueSource(strings = {"wkt-column.csv", "frame.kml"})
  void aFrameMayBeKmlOrAColumn(String name) {
    Result index = index("clean.csv", CPUE.with(FRAME, file(name)));
    assertThat(column(index, "mean")[0]).isCloseTo(41.7359, within(1e-4));
    assertThat(column(index, "area_km2")[0]).isCloseTo(62_865.06, withinPercentage(1e-4));
    assertThat(notices(index))
        .contains("62,865 km2, at longitude -123.00 to -120.00, latitude 31.00 to 33.00");
  }

  /** The box of 12,309 km², less a quarter of it. */
  @Test
  void kmlMayHaveHolesHeightsAndPins() {
    String kml =
        """
        <kml:kml><kml:Placemark><Point><coordinates>0,0</coordinates></Point></kml:Placemark>
        <Placemark><MultiGeometry><Polygon><outerBoundaryIs><LinearRing><coordinates>
          -20.5,-0.5,0 -19.5, -0.5,0
          -19.5,0.5,0 -20.5,0.5,0</coordinates></LinearRing></outerBoundaryIs>
        <innerBoundaryIs><LinearRing><coordinates>-20.25,-0.25 -19.75,-0.25 -19.75,0.25 -20.25,0.25
        </coordinates></LinearRing></innerBoundaryIs></Polygon></MultiGeometry></Placemark></kml:kml>
        """;
    assertThat(areaKm2(Tables.parse("f.kml", kml))).isCloseTo(0.75 * 12_309, within(1.0));
    assertThatThrownBy(() -> Tables.parse("f.kml", kml.replace("-19.5,0.5,0", "x")))
        .hasMessageContainingAll("f.kml, line 2", "longitude,latitude");
    assertThatThrownBy(() -> Tables.parse("f.kml", kml.substring(0, 200)))
        .hasMessageContaining("not valid KML");
    assertThatThrownBy(
            () -> Tables.parse("f.kml", "<!DOCTYPE kml [<!ENTITY a \"b\">]><kml>&a;</kml>"))
        .hasMessageContaining("not valid KML");
  }

  @Test
  void aBadCellOfWktIsNamed() {
    assertThatThrownBy(
            () ->
                areaKm2(
                    csv(
                        "f.csv",
                        "n,geom",
                        "1,\"POLYGON((0 0,1 0,1 1,0 0))\"",
                        "2,\"POLYGON((0 0,1\"")))
        .hasMessageContaining("f.csv, line 3, column geom");
  }

  @Test
  void aFrameMayBeTheCentresOfAGrid() {
    assertThat(areaKm2(file("grid-centres.csv"))).isCloseTo(12_309, within(1.0));
    assertThat(
            areaKm2(
                csv(
                    "across.csv",
                    "lon,lat",
                    "179.75,-0.25",
                    "-179.75,-0.25",
                    "179.75,0.25",
                    "-179.75,0.25",
                    "179.75,0.25")))
        .isCloseTo(12_309, within(1.0));
    List<String> twelfths = new ArrayList<>(List.of("lon,lat"));
    for (int cell = 0; cell < 144; cell++) {
      int row = cell / 12;
      twelfths.add(
          String.format(Locale.ROOT, "%.3f,%.3f", (cell % 12 + 0.5) / 12, (row - 5.5) / 12));
    }
    assertThat(areaKm2(csv("rounded.csv", twelfths.toArray(String[]::new))))
        .isCloseTo(12_309, withinPercentage(0.2));
  }

  @Test
  void otherPointsAreNoGrid() {
    assertThatThrownBy(() -> areaKm2(file("clean.csv"))).hasMessageContaining("regular grid");
    assertThatThrownBy(() -> areaKm2(csv("ring.csv", "lon,lat", "0,0", "1,0", "1,1", "0,1", "0,0")))
        .hasMessageContaining("POLYGON");
  }

  /** A square of 100 km², with a spike, or less a triangle of 4 km² at its edge. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(0 0,10 0,10 5,15 5,10 5,10 10,0 10,0 0)|100",
        "(0 0,10 0,10 10,5 10,7 8,3 8,5 10,0 10,0 0)|96",
        "(0 0,10 0,10 10,0 10,0 0),(3 0,7 0,5 2,3 0)|96"
      })
  void aPolygonIsMendedIfItsAreaStays(String rings, double areaKm2) {
    Result frame =
        Analysis.FRAME.run(
            List.of(), Cases.onPlane("POLYGON(" + rings.replaceAll("(\\d+)", "$1000") + ")"));
    assertThat(column(frame, "area_km2")[0]).isCloseTo(areaKm2, within(1e-9));
    assertThat(notices(frame)).contains("mended");
  }

  @ParameterizedTest
  @CsvSource({"stray-lost-minus.csv,line 6", "stray-zero-zero.csv,line 7"})
  void aStrayStopsAFrameFromTheStations(String name, String row) {
    for (Option option : List.of(HULL, REACH)) {
      assertThatThrownBy(() -> index(name, CPUE.with(option, "20")))
          .hasMessageContainingAll(name + ", " + row, "--frame");
    }
    assertThat(flags(index(name, CPUE.with(FRAME, file("frame.kml"))), 0)).contains("no_area");
    assertThat(
            notices(
                Analysis.FRAME.run(List.of(file(name)), settings(REACH, 20, SHORELINE, "none"))))
        .contains("Warning", row);
  }

  @Test
  void kilometresAreNotTakenForMetres() {
    Settings hull = CPUE.with(HULL, "20");
    String inKm = "+proj=utm +zone=10 +datum=WGS84 +no_defs +units=km";
    assertThatThrownBy(() -> index("utm-in-km.csv", hull.with(CRS, "EPSG:32610")))
        .hasMessageContainingAll("look like kilometres", inKm);
    assertThat(column(index("utm-in-km.csv", hull.with(CRS, inKm)), "mean")[0])
        .isCloseTo(54.262, within(1e-3));
    assertThatThrownBy(
            () ->
                Analysis.AREAS.run(
                    List.of(csv("s.csv", "x,y", "351,-650", "250,-700", "300,-800")),
                    settings(CRS, "albers", HULL, 20)))
        .hasMessageContaining("look like kilometres");
  }

  @Test
  void aHullLosesItsLand() {
    Settings hull = settings(VALUE, "dep", HULL, 20);
    assertThat(column(index("round-ireland.csv", hull), "area_km2")[0])
        .isCloseTo(45_600, withinPercentage(5));
    assertThat(column(index("round-ireland.csv", hull.with(SHORELINE, "none")), "area_km2")[0])
        .isCloseTo(119_365, withinPercentage(0.01));
  }

  @Test
  void aSurveyOfOneCornerIsFlagged() {
    Settings periods = settings(VALUE, "dep", BY, "period");
    for (Settings frame : List.of(periods.with(FRAME, file("one-corner.wkt")), periods)) {
      Result index = index("one-corner.csv", frame);
      assertThat(flags(index, 0)).doesNotContain("thin_coverage");
      assertThat(flags(index, 1)).contains("thin_coverage");
    }
  }

  @Test
  void strataMayOverlapByASliver() {
    Result index =
        index(
            "strata-sliver.csv",
            settings(VALUE, "n", WEIGHTS, "strata")
                .with(FRAME, file("box.wkt"))
                .with(STRATA, file("strata-sliver.geojson")));
    assertThat(column(index, "mean")[0]).isCloseTo(4, within(1e-3));
    assertThat(notices(index)).contains("Warning", "overlap by a sliver");
  }
}
