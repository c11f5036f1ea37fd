package org.hepgrid.geoserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Programs;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The ways in which data reaches a process. */
@ExtendWith(WithServer.class)
class InputsIT {
  private static final String ZERO_FIRST =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"eggs": 0},
         "geometry": {"type": "Point", "coordinates": [-120, 32.5]}},
        {"type": "Feature", "properties": {"eggs": 2.5},
         "geometry": {"type": "Point", "coordinates": [-121, 32.5]}}]}""";
  private static final Execute PLAIN_MEAN =
      Execute.of("WeightedIndex").literal("value", "eggs").literal("weights", "equal");

  @Test
  void textKeepsTheDecimalsAfterAZero(Server server) throws Exception {
    String csv = "longitude,latitude,eggs\n-120,32.5,0\n-121,32.5,2.5\n";
    for (Execute request :
        new Execute[] {
          PLAIN_MEAN.literal("dataText", ZERO_FIRST),
          PLAIN_MEAN.literal("dataText", csv),
          PLAIN_MEAN.complex("dataFile", "application/json", ZERO_FIRST),
          PLAIN_MEAN.complex("dataFile", "text/csv", csv)
        }) {
      Table index = request.table(server);
      assertThat(index.number(0, "mean")).isCloseTo((0 + 2.5) / 2, within(1e-12));
      assertThat(index.text(0, "flags")).doesNotContain("integer_input");
    }
  }

  @Test
  void featuresThatGeoServerHasCutToIntegersAreFlagged(Server server) throws Exception {
    Table index = PLAIN_MEAN.complex("data", "application/json", ZERO_FIRST).table(server);
    assertThat(index.text(0, "flags")).contains("integer_input");
    assertThat(index.text(0, "notices")).contains("eggs", "dataText");
  }

  @Test
  void processesChain(Server server, Layers layers) throws Exception {
    Path frame = server.scratch().resolve("frame.geojson");
    Command.run("frame", "--lines", "80,90", "--stations", "40,80", "--out", frame.toString());
    Table series =
        Execute.of("EggProduction")
            .chained("data", Execute.of("PrepareNets").layer("data", "nets"))
            .chained(
                "frame",
                Execute.of("SamplingFrame").literal("lines", "80,90").literal("stations", "40,80"))
            .table(server);
    Command.assertSameCells(
        series, Command.result(server, "hep", layers.file("nets"), "--frame", frame));
    assertThat(series.text(0, "notices")).contains("Earlier step");
    assertThat(series.text(0, "settings")).contains("fit=log", "frame=given");
  }

  @Test
  void calcofisRawTablesGiveTheCommandsSeries(Server server) throws Exception {
    Path anchovy = Shared.folder().resolve("calcofi/anchovy");
    Execute prepare = Execute.of("PrepareNets");
    for (Table table : Tables.read(anchovy)) {
      prepare = prepare.complex("dataFile", "text/csv", Files.readString(Path.of(table.name())));
    }
    Command.assertSameCells(
        Execute.of("EggProduction").chained("data", prepare).table(server),
        Command.result(server, "hep", anchovy));
  }

  @Test
  void ourOwnGeoPackageIsPublishedAsItStands(Server server, Layers layers) throws Exception {
    Path own = server.scratch().resolve("own.gpkg");
    Command.run("prepare", layers.file("nets").toString(), "--out", own.toString());
    layers.upload("own", "gpkg", own);
    Command.assertSameCells(
        Execute.of("EggProduction").layer("data", "own").table(server),
        Command.result(server, "hep", own));
  }

  @Test
  void aShapefileThatLostTheTimesOfDayIsRefused(Server server, Layers layers) throws Exception {
    Path dated = server.scratch().resolve("dated.shp.zip");
    Programs.run(
        "ogr2ogr",
        dated.toString(),
        layers.file("nets").toString(),
        "-nln",
        "dated",
        "-mapFieldType",
        "DateTime=Date");
    layers.upload("dated", "shp", dated);
    assertThat(Execute.of("EggProduction").layer("data", "dated").failure(server))
        .contains("needs its time of day");
  }

  @Test
  void aPreparedLayerComesBackAsGml(Server server, Layers layers) throws Exception {
    String gml =
        server.text("/wfs?service=WFS&version=1.0.0&request=GetFeature&typeName=suite:nets");
    Command.assertSameCells(
        Execute.of("EggProduction").complex("data", Format.GML.mimeType, gml).table(server),
        Command.result(server, "hep", layers.file("nets")));
  }

  @Test
  void wholeNumbersAreNumbersInGeoJson(Server server) throws Exception {
    byte[] answer = PLAIN_MEAN.literal("dataText", ZERO_FIRST).now(server, Format.GEOJSON);
    assertThat(new String(answer, StandardCharsets.UTF_8)).contains("\"stations\":2,");
  }

  @Test
  void aNumberThatCannotBeParsedIsAnError(Server server) throws Exception {
    assertThat(
            Execute.of("EggProduction")
                .layer("data", "nets")
                .literal("beta", "abc")
                .failure(server))
        .contains("beta", "abc")
        .doesNotContain("Exception");
  }
}
