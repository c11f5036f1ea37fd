package org.hepgrid.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.proj4j.ProjCoordinate;

class CalcofiGridTest {
  private static final String CALCOFI = "+proj=calcofi +ellps=clrk66";

  @Test
  void agreesWithProjAcrossTheGridAndBack() {
    List<double[]> grid = new ArrayList<>();
    for (int third = -30; third <= 3 * 180; third += 5) {
      for (int station = -20; station <= 300; station += 4) {
        grid.add(new double[] {third / 3.0, station});
      }
    }
    List<double[]> positions = Proj.inverse(CALCOFI, grid);
    List<double[]> gridByProj = Proj.forward(CALCOFI, positions);
    double worstDeg = 0;
    double worstGridUnits = 0;
    double worstRoundTripDeg = 0;
    for (int i = 0; i < grid.size(); i++) {
      double[] theirs = positions.get(i);
      LonLat ours = CalcofiGrid.toLonLat(new LineStation(grid.get(i)[0], grid.get(i)[1]));
      LineStation back = CalcofiGrid.toLineStation(new LonLat(theirs[0], theirs[1]));
      worstDeg = Math.max(worstDeg, gapDeg(ours, theirs));
      worstRoundTripDeg = Math.max(worstRoundTripDeg, gapDeg(CalcofiGrid.toLonLat(back), theirs));
      worstGridUnits =
          Math.max(
              worstGridUnits,
              Math.hypot(
                  back.line() - gridByProj.get(i)[0], back.station() - gridByProj.get(i)[1]));
    }
    System.out.printf(
        "CalCOFI grid against PROJ, %d points: %.1e degrees out, %.1e grid units back,"
            + " %.1e degrees round trip%n",
        grid.size(), worstDeg, worstGridUnits, worstRoundTripDeg);
    assertThat(worstDeg).isLessThan(1e-8);
    assertThat(worstRoundTripDeg).isLessThan(1e-8);
    // A line is 0.2 degrees of arc and a station a third of that, so this is under 1e-8 degrees.
    assertThat(worstGridUnits).isLessThan(5e-8);
  }

  /** From PROJ 9.1.1, to eight decimals; line 80, station 60 is the origin by definition. */
  @ParameterizedTest
  @CsvSource({
    "90, 60, -119.95935664, 32.41794919",
    "50, 120, -129.27945682, 37.34615242",
    "80, 60, -121.15, 34.15"
  })
  void placesKnownStations(double line, double station, double longitude, double latitude) {
    LonLat position = CalcofiGrid.toLonLat(new LineStation(line, station));
    assertThat(position.longitudeDeg()).isCloseTo(longitude, within(1e-8));
    assertThat(position.latitudeDeg()).isCloseTo(latitude, within(1e-8));
  }

  /** From PROJ 9.1.1, to six decimals. 240° east is 120° west. */
  @ParameterizedTest
  @CsvSource({"-120", "240"})
  void findsLineAndStation(double longitude) {
    LineStation position = CalcofiGrid.toLineStation(new LonLat(longitude, 32.5));
    assertThat(position.line()).isCloseTo(89.558545, within(1e-6));
    assertThat(position.station()).isCloseTo(59.832343, within(1e-6));
  }

  @Test
  void worksThroughProj4jsOwnInterface() {
    ProjCoordinate origin =
        new CalcofiProjection().project(new ProjCoordinate(-121.15, 34.15), new ProjCoordinate());
    assertThat(origin.x).isCloseTo(80, within(1e-8));
    assertThat(origin.y).isCloseTo(60, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"900, 60", "90, 1500", "9000600, 60", "NaN, 60", "90, Infinity"})
  void refusesStationsOffTheGrid(double line, double station) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CalcofiGrid.toLonLat(new LineStation(line, station)))
        .withMessageContaining("off the grid");
  }

  @ParameterizedTest
  @CsvSource({
    "34.15, -121.15, swapped",
    "351691, -650200, metres",
    "NaN, 30, numbers",
    "-120, 95, -90 to 90",
    "-120, 90, off the grid"
  })
  void namesWhyAPositionIsRefused(double longitude, double latitude, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CalcofiGrid.toLineStation(new LonLat(longitude, latitude)))
        .withMessageContaining(cause);
  }

  private static double gapDeg(LonLat ours, double[] theirs) {
    return Math.hypot(ours.longitudeDeg() - theirs[0], ours.latitudeDeg() - theirs[1]);
  }
}
