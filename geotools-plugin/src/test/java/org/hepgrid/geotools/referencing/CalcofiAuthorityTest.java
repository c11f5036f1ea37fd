package org.hepgrid.geotools.referencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geotools.referencing.crs.DefaultGeographicCRS.WGS84;

import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.GeodeticCalculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalcofiAuthorityTest {
  /** From PROJ 9.1.1: +proj=calcofi +ellps=clrk66, and +proj=aea with Albers' parameters. */
  @ParameterizedTest
  @CsvSource({
    "CALCOFI:1,  93.3,   26.7, -117.3054174956, 32.9563724259, 1e-7",
    "CALCOFI:1,  60,    100,   -126.4855299985, 36.2807682818, 1e-7",
    "CALCOFI:1, 133.3,   25,   -112.8179506850, 26.0848358623, 1e-7",
    "CALCOFI:1,  10,    200,   -141.5168648180, 41.6076889863, 1e-7",
    "CALCOFI:3, -26.7, -279.9, -117.3054174956, 32.9563724259, 1e-7",
    "CALCOFI:3, -100,  -180,   -126.4855299985, 36.2807682818, 1e-7",
    "CALCOFI:2,   714150.09837, -761463.39000, -117.3, 32.95, 1e-4",
    "CALCOFI:2, -1070518.74530, 1212252.30212, -140,   50,    1e-4"
  })
  void agreesWithProjAlsoAfterATripThroughWkt(
      String code, double x, double y, double longitudeDeg, double latitudeDeg, double tolerance)
      throws Exception {
    for (CoordinateReferenceSystem crs :
        new CoordinateReferenceSystem[] {
          CRS.decode(code), CRS.parseWKT(CRS.decode(code).toWKT())
        }) {
      assertThat(transform(crs, WGS84, x, y))
          .containsExactly(new double[] {longitudeDeg, latitudeDeg}, within(1e-9));
      assertThat(transform(WGS84, crs, longitudeDeg, latitudeDeg))
          .containsExactly(new double[] {x, y}, within(tolerance));
    }
  }

  @Test
  void theTwoLayoutsAreNotTakenForOneAnother() throws Exception {
    CoordinateReferenceSystem grid = CRS.decode("CALCOFI:1");
    CoordinateReferenceSystem upright = CRS.decode("CALCOFI:3");
    assertThat(CRS.equalsIgnoreMetadata(grid, upright)).isFalse();
    assertThat(transform(grid, upright, 90, 60))
        .containsExactly(new double[] {-60, -270}, within(1e-7));
    assertThat(transform(upright, grid, -60, -270))
        .containsExactly(new double[] {90, 60}, within(1e-7));
  }

  /** A unit is 4 nautical miles by the grid's definition. */
  @ParameterizedTest
  @CsvSource({"1,0", "0,1"})
  void theUprightGridIsToScaleOnBothAxes(double right, double up) throws Exception {
    CoordinateReferenceSystem upright = CRS.decode("CALCOFI:3");
    double[] from = transform(upright, WGS84, -60, -240);
    double[] to = transform(upright, WGS84, -60 + right, -240 + up);
    GeodeticCalculator path = new GeodeticCalculator();
    path.setStartingGeographicPoint(from[0], from[1]);
    path.setDestinationGeographicPoint(to[0], to[1]);
    assertThat(path.getOrthodromicDistance()).isCloseTo(4 * 1852, within(20.0));
    assertThat(path.getAzimuth()).isCloseTo(right == 1 ? 60 : -30, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALCOFI:1", "CALCOFI:2", "CALCOFI:3"})
  void itsCodeIsFoundAgain(String code) throws Exception {
    CoordinateReferenceSystem crs = CRS.decode(code);
    CoordinateReferenceSystem stored = CRS.parseWKT(crs.toWKT());
    assertThat(stored.toWKT()).isEqualTo(crs.toWKT());
    assertThat(CRS.equalsIgnoreMetadata(stored, crs)).isTrue();
    assertThat(CRS.lookupIdentifier(crs, false)).isEqualTo(code);
    assertThat(CRS.lookupIdentifier(stored, false)).isEqualTo(code);
    assertThat(CRS.toSRS(stored)).isEqualTo(code);
    assertThat(CRS.lookupEpsgCode(crs, false)).isNull();

    String unlabelled = crs.toWKT().replaceAll(",\\s*AUTHORITY\\[\"CALCOFI\"[^]]*]", "");
    assertThat(unlabelled).doesNotContain("CALCOFI");
    assertThat(
            CRS.lookupIdentifier(
                new CalcofiAuthorityFactory().getAuthority(), CRS.parseWKT(unlabelled), true))
        .isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calcofi:1",
        "urn:ogc:def:crs:CALCOFI::1",
        "urn:x-ogc:def:crs:CALCOFI:1",
        "http://www.opengis.net/def/crs/CALCOFI/0/1",
        "http://www.opengis.net/gml/srs/calcofi.xml#1"
      })
  void everyFormOfTheNamePutsTheLineFirst(String name) throws Exception {
    for (boolean longitudeFirst : new boolean[] {true, false}) {
      assertThat(transform(CRS.decode(name, longitudeFirst), WGS84, 80, 60))
          .containsExactly(new double[] {-121.15, 34.15}, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALCOFI:1", "CALCOFI:2", "CALCOFI:3"})
  void theDomainOfValidityHasBoundsInTheSystem(String code) throws Exception {
    GeographicBoundingBox domain = CRS.getGeographicBoundingBox(CRS.decode(code));
    assertThat(domain.getWestBoundLongitude()).isEqualTo(-179);
    assertThat(domain.getNorthBoundLatitude()).isEqualTo(65);
    assertThat(CRS.getEnvelope(CRS.decode(code)).getSpan(0)).isFinite().isPositive();
  }

  @Test
  void whatDoesNotExistIsAnError() throws Exception {
    CoordinateReferenceSystem grid = CRS.decode("CALCOFI:1");
    assertThat(CRS.getSupportedCodes("CALCOFI")).contains("1", "2", "3");
    assertThatThrownBy(() -> CRS.decode("CALCOFI:4"))
        .isInstanceOf(NoSuchAuthorityCodeException.class);
    assertThatThrownBy(() -> transform(grid, WGS84, 900, 60))
        .isInstanceOf(TransformException.class)
        .hasMessageContaining("off the grid");
    assertThatThrownBy(() -> transform(WGS84, grid, -120, 90))
        .isInstanceOf(TransformException.class)
        .hasMessageContaining("off the grid");
    assertThatThrownBy(() -> CRS.parseWKT(grid.toWKT().replace("right\", 0.0", "right\", 0.5")))
        .isInstanceOf(FactoryException.class)
        .hasMessageContaining("0 or 1");
  }

  /** Not lenient, so it would throw if a datum shift were needed. */
  private static double[] transform(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to, double... point)
      throws FactoryException, TransformException {
    CRS.findMathTransform(from, to, false).transform(point, 0, point, 0, 1);
    return point;
  }
}
