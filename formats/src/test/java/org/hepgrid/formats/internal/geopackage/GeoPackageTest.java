package org.hepgrid.formats.internal.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.hepgrid.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoPackageTest {
  private static final Table NETS =
      Analysis.SIMULATE.run(List.of(), Settings.defaults().with(Option.YEARS, 1)).table();

  @TempDir Path folder;

  private Path write(Analysis analysis) {
    Path file = folder.resolve("a.gpkg");
    Settings settings = Settings.defaults().with(Option.VALUE, "eggs");
    Tables.write(analysis.run(List.of(NETS), settings), file);
    return file;
  }

  private static Table layer(Path file, String name) {
    return Tables.read(List.of(file), Settings.defaults().with(Option.LAYER, name)).get(0);
  }

  private static void alter(Path file, String sql) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  @ParameterizedTest
  @CsvSource({"AREAS, 3", "INFLUENCE, 3", "INDEX, 4", "HEP, 4", "COMPARE, 4"})
  void holdsTheLayersTogether(Analysis analysis, int layers) {
    Path file = write(analysis);
    assertThat(Tables.read(List.of(file), Settings.defaults().with(Option.LAYER, "*")))
        .hasSize(layers);
    Table cells = layer(file, "cells");
    Table stations = layer(file, "stations");
    assertThat(stations.size()).isEqualTo(cells.size()).isPositive();
    for (int row = 0; row < cells.size(); row++) {
      assertThat(cells.geometry(row).distance(stations.geometry(row))).isZero();
    }
    assertThat(layer(file, "frame").number(0, "area_km2")).isCloseTo(255_516.4, within(0.1));
    if (layers == 4) {
      assertThat(layer(file, "estimates").number(0, "se")).isPositive();
    }
  }

  /** The filter is the one by which QGIS's OGR provider finds a default style. */
  @ParameterizedTest
  @CsvSource({"cells, graduatedSymbol, 5", "stations, singleSymbol, 1", "frame, singleSymbol, 1"})
  void gdalFindsEachDefaultStyle(String name, String renderer, int symbols) throws Exception {
    String filter =
        "f_table_schema='' AND f_table_name='"
            + name
            + "' AND f_geometry_column='geom' AND useAsDefault";
    String out =
        Programs.run(
            "ogrinfo",
            "-ro",
            "-q",
            write(Analysis.INDEX).toString(),
            "layer_styles",
            "-where",
            filter);
    String qml = out.substring(out.indexOf("<qgis"), out.indexOf("</qgis>") + "</qgis>".length());
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(qml.getBytes(UTF_8)));
    assertThat(qml).contains("<renderer-v2 type=\"" + renderer + "\"");
    assertThat(document.getElementsByTagName("symbol").getLength()).isEqualTo(symbols);
  }

  @Test
  void aViewIsNotRunAndAComputedColumnIsNotRead() throws SQLException {
    Path file = write(Analysis.AREAS);
    alter(file, "DROP TABLE cells; CREATE VIEW cells AS SELECT * FROM stations");
    assertThatThrownBy(() -> layer(file, "cells")).hasMessageContaining("Views");
    alter(file, "ALTER TABLE frame ADD COLUMN twice AS (2 * area_km2)");
    assertThat(layer(file, "frame").columns()).doesNotContain("twice");
    assertThat(layer(file, "frame").notices()).singleElement().asString().contains("twice");
  }

  @Test
  void readingLeavesNoTrace() throws Exception {
    Path file = write(Analysis.AREAS);
    alter(file, "PRAGMA journal_mode = WAL");
    byte[] before = Files.readAllBytes(file);
    assertThat(Tables.read(file).get(0).notices())
        .singleElement()
        .asString()
        .contains("stations is read");
    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("a.gpkg");
  }

  @Test
  void anUndefinedSystemIsRefused() throws SQLException {
    Path file = write(Analysis.AREAS);
    alter(file, "UPDATE gpkg_geometry_columns SET srs_id = 0");
    assertThatThrownBy(() -> layer(file, "frame")).hasMessageContaining("--crs");
  }

  @Test
  void endlessNestingIsRefused() {
    ByteBuffer blob =
        ByteBuffer.allocate(8 + 9 * 100_000).put(new byte[] {'G', 'P', 0, 0}).putInt(0);
    while (blob.hasRemaining()) {
      blob.put((byte) 0).putInt(7).putInt(1);
    }
    assertThatThrownBy(() -> GeometryBlob.read(blob.array(), new LayerBuilder("a")))
        .hasMessageContaining("nested");
  }
}
