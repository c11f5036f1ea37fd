package org.hepgrid.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemTest {
  @ParameterizedTest
  @CsvSource({
    "EPSG:4326, false",
    "epsg:4269, false",
    "CRS84, false",
    "CRS:84, false",
    "OGC:CRS84, false",
    "urn:ogc:def:crs:OGC:1.3:CRS84, false",
    "urn:ogc:def:crs:OGC::CRS84, false",
    "http://www.opengis.net/def/crs/OGC/1.3/CRS84, false",
    "http://www.opengis.net/gml/srs/epsg.xml#4326, false",
    "+proj=longlat +datum=WGS84 +no_defs +type=crs, false",
    "urn:ogc:def:crs:EPSG::4326, true",
    "urn:ogc:def:crs:EPSG:6.6:4326, true",
    "urn:x-ogc:def:crs:EPSG:4326, true",
    "https://www.opengis.net/def/crs/EPSG/0/4269, true"
  })
  void readsEveryNameForDegrees(String name, boolean latitudeFirst) {
    CoordinateSystem system = CoordinateSystem.parse(name);
    assertThat(system.isGeographic()).isTrue();
    assertThat(system.latitudeFirst()).isEqualTo(latitudeFirst);
    LineStation origin = CalcofiGrid.toLineStation(system.toLonLat(-121.15, 34.15));
    assertThat(origin.line()).isCloseTo(80, within(1e-8));
    assertThat(origin.station()).isCloseTo(60, within(1e-8));
  }

  @Test
  void keepsEastingFirstInProjectedUrns() {
    assertThat(CoordinateSystem.parse("urn:ogc:def:crs:EPSG::3310").latitudeFirst()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"calcofi", " CalCOFI ", "+proj=calcofi +ellps=clrk66"})
  void readsTheGridAsLineThenStation(String name) {
    CoordinateSystem grid = CoordinateSystem.parse(name);
    assertThat(Proj.apartDeg(grid.toLonLat(80, 60), new double[] {-121.15, 34.15}))
        .isLessThan(1e-12);
    assertThat(grid.isGeographic()).isFalse();
    assertThat(grid.ignoredDatumShift()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"calcofi", "EPSG:4326"})
  void hasNoMetresUnlessProjected(String name) {
    CoordinateSystem system = CoordinateSystem.parse(name);
    assertThatIllegalStateException().isThrownBy(() -> system.fromLonLat(new LonLat(-120, 33)));
    assertThatIllegalStateException().isThrownBy(system::metresPerUnit);
  }

  @Test
  void knowsTheSurveyFoot() {
    assertThat(CoordinateSystem.parse("EPSG:2230").metresPerUnit())
        .isCloseTo(1200.0 / 3937, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "albers, true",
    "EPSG:3310, true",
    "EPSG:3035, true",
    "EPSG:6933, true",
    "EPSG:3309, false",
    "EPSG:2163, false",
    "EPSG:3410, false",
    "EPSG:3857, false",
    "EPSG:32611, false",
    "EPSG:4326, false",
    "calcofi, false",
    "+proj=aea +lat_1=30 +lat_2=50 +R=6378137, false"
  })
  void isEqualAreaOnlyOnTheWgs84Ellipsoid(String name, boolean expected) {
    assertThat(CoordinateSystem.parse(name).isEqualArea()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4267, NAD27", "EPSG:26711, NAD27", "EPSG:23030, ED50", "EPSG:27700, OSGB36",
    "+proj=longlat +ellps=clrk66, an unnamed datum", "EPSG:4326,", "EPSG:3310,", "EPSG:3035,",
    "EPSG:3857,"
  })
  void namesADatumThatWouldNeedAShift(String name, String datum) {
    assertThat(CoordinateSystem.parse(name).ignoredDatumShift())
        .isEqualTo(Optional.ofNullable(datum));
  }

  @Test
  void comparesByMeaning() {
    CoordinateSystem albers = CoordinateSystem.californiaCurrentAlbers();
    CoordinateSystem respelled =
        CoordinateSystem.parse(
            "+proj=aea +lon_0=-125.0 +lat_0=40 +lat_1=30 +lat_2=50 +x_0=0 +ellps=WGS84 +units=m");
    assertThat(respelled).isEqualTo(albers).hasSameHashCodeAs(albers);
    assertThat(CoordinateSystem.parse(albers.projString() + " +units=km")).isNotEqualTo(albers);
    assertThat(CoordinateSystem.parse("EPSG:32610"))
        .isNotEqualTo(CoordinateSystem.parse("EPSG:32611"));
    assertThat(CoordinateSystem.parse("EPSG:4326"))
        .isEqualTo(CoordinateSystem.wgs84())
        .isNotEqualTo(CoordinateSystem.parse("urn:ogc:def:crs:EPSG::4326"));
    CoordinateSystem local = CoordinateSystem.equalAreaAround(new LonLat(1e-5, -1.0 / 3));
    assertThat(CoordinateSystem.parse(local.projString())).isEqualTo(local);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mercator                                   | give an EPSG code
          EPSG:99999999999                           | give an EPSG code
          EPSG:999999                                | list lacks it
          EPSG:4978                                  | +proj=geocent is not among
          EPSG:4807                                  | prime meridian
          EPSG:2046                                  | axes
          +init=epsg:4326                            | +init names a file
          +proj=longlat +nadgrids=shift.gsb          | opens none
          +lat_0=3                                   | no +proj
          +proj=aea                                  | do not define a cone
          +proj=laea +lat_0=95                       | between -90 and 90
          +proj=laea +lon_0=1e300                    | between -360 and 360
          +proj=laea +lat_0=30d                      | decimal number
          +proj=laea +lat_0=NaN                      | decimal number
          +proj=laea +lat_0=1 +lat_0=2               | given twice
          +proj=laea +lat0=30                        | +lat0 is not supported
          +proj=laea +R_A                            | +R_A is not supported
          +proj=laea +units=furlong                  | furlong
          +proj=laea +to_meter=0                     | above zero
          +proj=laea +ellps=flat                     | ellipsoid 'flat'
          +proj=laea +datum=mine                     | datum 'mine'
          +proj=laea +datum=WGS84 +ellps=clrk66      | not the ellipsoid of WGS84
          +proj=laea +a=6378137 +b=1                 | flattening
          +proj=utm +zone=61                         | 1 to 60
          +proj=stere +lat_0=0                       | only at a pole
          +proj=calcofi +ellps=WGS84                 | clrk66
          """)
  void refusesWhatItCannotHonour(String name, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoordinateSystem.parse(name))
        .withMessageStartingWith("Cannot use the coordinate system '" + name + "': ")
        .withMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "albers",
        "EPSG:3035",
        "EPSG:6933",
        "EPSG:32631",
        "EPSG:2154",
        "EPSG:3857",
        "EPSG:3413",
        "EPSG:28992"
      })
  void givesTheSameAnswersOnManyThreads(String name) {
    CoordinateSystem system = CoordinateSystem.parse(name);
    List<Integer> steps = IntStream.range(0, 20_000).boxed().toList();
    assertThat(steps.parallelStream().map(i -> system.toLonLat(10.0 * i, 7.0 * i)).toList())
        .isEqualTo(steps.stream().map(i -> system.toLonLat(10.0 * i, 7.0 * i)).toList());
  }
}
