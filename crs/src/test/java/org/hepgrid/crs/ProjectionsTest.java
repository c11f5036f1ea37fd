package org.hepgrid.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every projection on offer, forward and back, against PROJ. */
class ProjectionsTest {
  private static final double TOLERANCE_M = 1e-3;

  /** About 3 mm: the equal-area inverses use a series for the latitude, as PROJ 9.1 does. */
  private static final double TOLERANCE_DEG = 3e-8;

  /** At a pole the equal-area formulas take the root of a rounding error. */
  private static final double TOLERANCE_AT_POLE_M = 0.2;

  /** From PROJ 9.1.1, to four decimals. */
  @Test
  void placesTheGridOriginInAlbers() {
    Metres point =
        CoordinateSystem.californiaCurrentAlbers().fromLonLat(new LonLat(-121.15, 34.15));
    assertThat(point.xM()).isCloseTo(351_691.7265, within(1e-4));
    assertThat(point.yM()).isCloseTo(-650_200.8229, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "-120, 33",
    "18, -34",
    "-80, 0",
    "0, 0",
    "60, 1e-9",
    "180, 55",
    "-180, -45",
    "179.5, 0",
    "190, 60",
    "0, 90",
    "45, -90",
    "30, 80",
    "30, -80",
    "10, 89.89",
    "10, 89.9999999"
  })
  void equalAreaAroundAnyCentreAgreesWithProj(double longitude, double latitude) {
    CoordinateSystem system = CoordinateSystem.equalAreaAround(new LonLat(longitude, latitude));
    assertThat(system.isEqualArea()).isTrue();
    assertAgrees(system, system.projString(), Proj.around(longitude, latitude, 20));
  }

  /** PROJ takes these from its own EPSG database, so the bundled list is tested too. */
  @ParameterizedTest
  @CsvSource({
    "3310, -120, 35", "3309, -120, 35", "3338, -160, 58", "3577, 135, -25", "3035, 10, 55",
    "3571, 180, 70", "6933, -120, 35", "3410, 20, -30", "32611, -117, 33", "32718, -75, -12",
    "26910, -123, 40", "2230, -117, 33", "2154, 3, 46", "2193, 173, -41", "27700, -2, 55",
    "3857, -120, 35", "3832, 175, 10", "3994, 170, -41", "3031, 20, -70", "3413, -45, 75",
    "5041, 0, 80", "28992, 5, 52"
  })
  void epsgSystemsAgreeWithProj(int code, double longitude, double latitude) {
    assertAgrees(
        CoordinateSystem.parse("EPSG:" + code),
        Proj.definitionOf(code),
        Proj.around(longitude, latitude, 8));
  }

  /** Proj4J left to itself gets most of these wrong. */
  @ParameterizedTest
  @CsvSource({
    "+proj=aea +lat_1=30 +lat_2=50 +lat_0=40 +lon_0=-125 +datum=WGS84",
    "+proj=aea +lat_1=30 +lat_2=50 +lat_0=40 +lon_0=-125 +R=6371000",
    "+proj=aea +lat_1=-30 +lat_2=-5 +lon_0=-125 +ellps=sphere",
    "+proj=aea +lat_1=30 +lon_0=-125 +a=6378137 +rf=298.257223563",
    "+proj=aea +lat_1=30 +lat_2=50 +lon_0=-125 +a=6378137 +f=0.0033528 +units=km +x_0=5000",
    "+proj=laea +lat_0=45 +lon_0=-100 +a=6370997",
    "+proj=laea +lon_0=-100 +R=6370997",
    "+proj=laea +lat_0=90 +R=6370997",
    "+proj=laea +lat_0=-90 +R=6370997",
    "+proj=laea +lat_0=45 +lon_0=-100 +a=6378137 +es=0.0067 +to_meter=2.5",
    "+proj=cea +lat_ts=30 +lon_0=180",
    "+proj=tmerc +lon_0=-120 +lat_0=20 +k_0=0.999 +R=6371000",
    "+proj=tmerc +lon_0=-100 +ellps=intl",
    "+proj=utm +zone=10 +south +ellps=clrk66 +units=us-ft",
    "+proj=lcc +lat_1=35 +lon_0=-120 +k_0=0.99",
    "+proj=lcc +lat_1=35 +lat_0=0 +lon_0=-120",
    "+proj=lcc +lat_1=35 +lat_2=0 +lon_0=-120",
    "+proj=lcc +lat_1=35 +lat_2=45 +lon_0=-120 +R=6371000",
    "+proj=merc +lat_ts=35 +datum=WGS84",
    "+proj=sterea +lat_0=35 +lon_0=-120 +R=6371000",
    "+proj=sterea +lon_0=-120 +datum=WGS84",
    "+proj=stere +lat_0=90 +datum=WGS84",
    "+proj=stere +lat_0=90 +lat_ts=60 +R=6371000",
    "+proj=stere +lat_0=-90 +lat_ts=-60 +R=6371000"
  })
  void projStringsAgreeWithProj(String text) {
    assertAgrees(CoordinateSystem.parse(text), text, Proj.around(-120, 35, 12));
  }

  @ParameterizedTest
  @CsvSource({
    "albers, 1e8, 1e8", "albers, 0, 8e6", "albers, NaN, 0", "albers, 0, Infinity",
    "EPSG:3035, 5e7, 0", "EPSG:3857, 3e7, 0", "EPSG:6933, 0, 9e6", "EPSG:32611, 1e8, 0"
  })
  void refusesPointsOffTheMap(String name, double x, double y) {
    CoordinateSystem system = CoordinateSystem.parse(name);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> system.toLonLat(x, y))
        .withMessageContaining(system.name());
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:3035, -170, -52",
    "EPSG:3857, 0, 90",
    "EPSG:32611, -27, 0",
    "EPSG:2230, 0, -90"
  })
  void refusesPositionsWithNoPlaceOnTheMap(String name, double longitude, double latitude) {
    CoordinateSystem system = CoordinateSystem.parse(name);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> system.fromLonLat(new LonLat(longitude, latitude)))
        .withMessageContaining(name);
  }

  private static void assertAgrees(
      CoordinateSystem system, String forProj, List<double[]> lonLats) {
    List<double[]> points = Proj.forward(forProj, lonLats);
    for (int i = 0; i < lonLats.size(); i++) {
      LonLat position = new LonLat(lonLats.get(i)[0], lonLats.get(i)[1]);
      boolean atPole = Math.abs(position.latitudeDeg()) > 89.999;
      double[] theirs = points.get(i);
      Metres ours = system.fromLonLat(position);
      double unitM = system.metresPerUnit();
      assertThat(Math.hypot(ours.xM() - theirs[0] * unitM, ours.yM() - theirs[1] * unitM))
          .as("metres from PROJ at %s", position)
          .isLessThan(atPole ? TOLERANCE_AT_POLE_M : TOLERANCE_M);
      assertThat(Proj.apartDeg(system.toLonLat(theirs[0], theirs[1]), lonLats.get(i)))
          .as("degrees from %s", position)
          .isLessThan(atPole ? TOLERANCE_AT_POLE_M / 111_320 : TOLERANCE_DEG);
    }
  }
}
