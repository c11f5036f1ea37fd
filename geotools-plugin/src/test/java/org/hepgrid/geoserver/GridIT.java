package org.hepgrid.geoserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hepgrid.engine.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** The CalCOFI grid and California Current Albers as the server's CRSs. Positions are PROJ's. */
@ExtendWith(WithServer.class)
class GridIT {

  @ParameterizedTest
  @CsvSource({
    "CALCOFI:1, a, 89.558545, 59.832343, 1e-6",
    "CALCOFI:2, b, 351691.7265, -650200.8229, 1e-3"
  })
  void wfsReprojects(
      String crs, String id, double x, double y, double tolerance, Server server, Layers layers)
      throws Exception {
    assertPosition(server, "positions&CQL_FILTER=site='" + id + "'", crs, x, y, tolerance);
  }

  @Test
  void aTableOfLineAndStationIsALayer(Server server, Layers layers) throws Exception {
    // GDAL does not know the grid: the layer's declared CRS replaces the file's.
    layers.publishCsv("grid", "name,x,y\na,90,60\n", "x", "y", "EPSG:3310");
    server.rest(
        "PUT",
        "/workspaces/suite/datastores/grid/featuretypes/grid?recalculate=nativebbox,latlonbbox",
        "text/xml",
        ("<featureType><srs>CALCOFI:1</srs><projectionPolicy>FORCE_DECLARED</projectionPolicy>"
                + "<enabled>true</enabled></featureType>")
            .getBytes(UTF_8));
    assertPosition(server, "grid", "EPSG:4326", -119.95935664, 32.41794919, 1e-7);
    Table converted = Execute.of("ConvertPositions").layer("data", "grid").table(server);
    assertThat(converted.number(0, "line")).isCloseTo(90, within(1e-6));
    assertThat(converted.number(0, "station")).isCloseTo(60, within(1e-6));
  }

  @Test
  void wmsDrawsEachStationAtItsLineAndStation(Server server, Layers layers) throws Exception {
    Envelope box = new Envelope(72, 98, 20, 130);
    String query = "srs=CALCOFI:1&layers=suite:nets&styles=suite:hepgrid-weight";
    Picture map = Picture.map(server, "grid", query, box, 936, 1320);
    Table cells = Command.result(server, "areas", layers.file("nets"), "--survey", "last");
    assertThat(cells.size()).isGreaterThan(50);
    for (int row = 0; row < cells.size(); row++) {
      assertThat(map.colourAt(box, cells.number(row, "line"), cells.number(row, "station")))
          .as("the dot of row %d", row)
          .isZero();
    }
    assertThat(map.classColoursShown()).isGreaterThan(2);
  }

  private static void assertPosition(
      Server server, String layer, String crs, double x, double y, double tolerance)
      throws Exception {
    String json =
        server.text(
            "/wfs?service=WFS&version=1.0.0&request=GetFeature&outputFormat=application/json"
                + ("&srsName=" + crs + "&typeName=suite:" + layer));
    String[] position = Execute.find("\"coordinates\":\\[(.*?)]", json).split(",", -1);
    assertThat(Double.parseDouble(position[0])).isCloseTo(x, within(tolerance));
    assertThat(Double.parseDouble(position[1])).isCloseTo(y, within(tolerance));
  }
}
