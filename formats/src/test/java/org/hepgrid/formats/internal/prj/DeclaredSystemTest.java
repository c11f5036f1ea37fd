package org.hepgrid.formats.internal.prj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.hepgrid.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredSystemTest {
  private static final Location FILE = new Location("a.shp", "", "");

  private final List<Notice> notices = new ArrayList<>();

  private String resolve(String wkt) {
    return new DeclaredSystem(0, wkt).resolve(FILE, Settings.defaults(), notices::add);
  }

  private static String wkt(String dialect, int code) {
    return Programs.run("projinfo", "-q", "-o", dialect, "EPSG:" + code);
  }

  /** The texts are PROJ's, and the expected position is that of the EPSG list's own definition. */
  @ParameterizedTest
  @CsvSource({
    "4326, -120, 33", "3310, -120, 33", "32611, -120, 33", "32755, 147, -40", "2229, -118, 34",
    "3857, -120, 33", "3395, -120, 33", "3994, 170, -44", "3413, -40, 75", "3031, 30, -70",
    "5041, 10, 85", "6933, -120, 33", "3035, 5, 55", "28992, 5, 53", "27700, -3, 55",
    "24200, -77, 18"
  })
  void everyDialectPlacesAPointAsItsCodeDoes(int code, double longitude, double latitude) {
    CoordinateSystem listed = CoordinateSystem.parse("EPSG:" + code);
    double x = longitude;
    double y = latitude;
    if (!listed.isGeographic()) {
      var metres = listed.fromLonLat(new LonLat(longitude, latitude));
      x = metres.xM() / listed.metresPerUnit();
      y = metres.yM() / listed.metresPerUnit();
    }
    for (String dialect : List.of("WKT1_ESRI", "WKT1_GDAL", "WKT2_2019")) {
      String name = resolve(wkt(dialect, code));
      LonLat found = CoordinateSystem.parse(name).toLonLat(x, y);
      assertThat(found.longitudeDeg()).as(name).isCloseTo(longitude, within(1e-7));
      assertThat(found.latitudeDeg()).as(name).isCloseTo(latitude, within(1e-7));
      if (!dialect.equals("WKT1_ESRI")) {
        assertThat(name).isEqualTo("EPSG:" + code);
      }
    }
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2056, CH1903+, projection",
    "4807, NTF, prime meridian",
    "2046, Hartebeesthoek94, South_Orientated",
    "4978, WGS 84, neither"
  })
  void refusesByName(int code, String name, String reason) {
    String text = wkt("WKT1_GDAL", code);
    assertThatThrownBy(() -> resolve(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.shp", name, reason);
  }

  @Test
  void namesADatumWhoseShiftIsIgnored() {
    assertThat(CoordinateSystem.parse(resolve(wkt("WKT1_ESRI", 4267))).ignoredDatumShift())
        .contains("North_American_1927");
    // The Greek datum is on GRS 80, so only its name shows that it needs a shift.
    resolve(wkt("WKT1_ESRI", 2100));
    assertThat(notices).singleElement().asString().contains("GGRS_1987", "ignored");
    assertThat(notices.get(0).flag()).contains(Flag.IGNORED_DATUM);
  }

  @Test
  void anEditedDefinitionOutranksItsOldCode() {
    assertThat(resolve(wkt("WKT1_GDAL", 3310).replace("-120", "-125"))).contains("+lon_0=-125");
  }

  @Test
  void heightsAreDropped() {
    assertThat(CoordinateSystem.parse(resolve(wkt("WKT2_2019", 5498))).isGeographic()).isTrue();
  }

  @Test
  void anAxisThatPointsWestIsRefused() {
    String text = wkt("WKT1_GDAL", 3310).replace("EAST]", "WEST]");
    assertThatThrownBy(() -> resolve(text)).hasMessageContaining("axes");
  }

  @Test
  void anUndefinedSystemNeedsTheUsers() {
    assertThatThrownBy(() -> resolve("")).hasMessageContainingAll("a.shp", "--crs");
    Settings given = Settings.defaults().with(Option.CRS, "EPSG:3310");
    assertThat(new DeclaredSystem(0, "").resolve(FILE, given, notices::add)).isEqualTo("EPSG:3310");
    assertThat(new DeclaredSystem(32611, "").resolve(FILE, given, notices::add))
        .isEqualTo("EPSG:32611");
  }

  @Test
  void textThatIsCutOrEndlessIsRefused() {
    for (int end = 1; end < DeclaredSystem.WGS84_OGC.length(); end++) {
      String cut = DeclaredSystem.WGS84_OGC.substring(0, end);
      assertThatThrownBy(() -> resolve(cut)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> resolve("A[".repeat(100_000))).isInstanceOf(InputException.class);
  }
}
