package org.hepgrid.geoserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Programs;

/** The formats of a result. GDAL reads those that Hepgrid does not. */
enum Format {
  GEOJSON("application/json"),
  GML("text/xml; subtype=wfs-collection/1.0"),
  CSV("text/csv"),
  SHAPEFILE("application/zip"),
  HTML("text/html");

  static final List<Format> OF_FEATURES = List.of(GEOJSON, GML, CSV, SHAPEFILE);

  final String mimeType;

  Format(String mimeType) {
    this.mimeType = mimeType;
  }

  Table read(Server server, byte[] answer) throws Exception {
    String text = new String(answer, UTF_8);
    assertThat(text).doesNotContain("ExceptionReport");
    Path folder = server.scratch();
    return Tables.typed(
        Tables.parse(
            "the server's result",
            switch (this) {
              case GEOJSON -> text;
              // GeoServer escapes a quote with a backslash.
              case CSV -> text.replace("\\\"", "\"\"");
              // The comparison that a report holds is rows of JSON under a header.
              case HTML ->
                  Execute.find("(?s)^<!DOCTYPE html>.*?\"compare\":\\[\\[(.*?)]]", text)
                      .replace("],[", "\n")
                      .replace("null", "");
              case GML ->
                  toGeoJson(
                      Files.write(folder.resolve("result.gml"), answer).toString(),
                      "-oo",
                      "DOWNLOAD_SCHEMA=NO",
                      "--config",
                      "GML_FIELDTYPES",
                      "ALWAYS_STRING");
              case SHAPEFILE ->
                  toGeoJson("/vsizip/" + Files.write(folder.resolve("result.zip"), answer));
            }));
  }

  private static String toGeoJson(String... source) {
    List<String> command = new ArrayList<>(List.of("ogr2ogr", "-f", "GeoJSON", "/vsistdout/"));
    command.addAll(List.of(source));
    return Programs.run(command.toArray(String[]::new));
  }
}
