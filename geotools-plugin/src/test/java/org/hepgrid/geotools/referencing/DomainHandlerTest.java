package org.hepgrid.geotools.referencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geotools.referencing.crs.DefaultGeographicCRS.WGS84;

import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.renderer.crs.ProjectionHandler;
import org.geotools.renderer.crs.ProjectionHandlerFinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class DomainHandlerTest {
  @ParameterizedTest
  @CsvSource({"CALCOFI:1,3e3", "CALCOFI:2,3e7", "CALCOFI:3,3e3"})
  void aMapLargerThanTheEarthDrawsTheDomainOfAWorldPolygon(String code, double reach)
      throws Exception {
    ReferencedEnvelope map = new ReferencedEnvelope(-reach, reach, -reach, reach, CRS.decode(code));
    ProjectionHandler handler = ProjectionHandlerFinder.getHandler(map, WGS84, true);
    assertThat(handler.getQueryEnvelopes()).anyMatch(query -> query.contains(-121.15, 34.15));

    Geometry cut = handler.preProcess(JTS.toGeometry(new Envelope(-180, 180, -90, 90)));
    assertThat(cut.getEnvelopeInternal()).isEqualTo(new Envelope(-179, -70, -20, 65));
    assertThat(cut.getNumPoints()).as("points along the curved edges").isGreaterThan(500);
    assertThat(JTS.transform(cut, CRS.findMathTransform(WGS84, CRS.decode(code))).isValid())
        .isTrue();
  }

  @Test
  void mapsInOtherSystemsAreLeftAlone() throws Exception {
    ReferencedEnvelope map = new ReferencedEnvelope(0, 1, 0, 1, CRS.decode("EPSG:3310"));
    assertThat(new DomainHandlerFactory().getHandler(map, CRS.decode("CALCOFI:1"), true, 1))
        .isNull();
  }
}
