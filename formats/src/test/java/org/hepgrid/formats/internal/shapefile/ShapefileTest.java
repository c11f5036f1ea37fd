package org.hepgrid.formats.internal.shapefile;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

class ShapefileTest {
  @TempDir Path folder;

  private List<String> write(TableBuilder table) {
    return Tables.write(
        table
            .geometries("EPSG:4326", row -> LayerBuilder.SHAPES.createPoint(new Coordinate(row, 1)))
            .build(),
        folder.resolve("a.shp"));
  }

  private Table read() {
    return Tables.read(folder).get(0);
  }

  private static TableBuilder names(String... names) {
    TableBuilder table = new TableBuilder("names").columns(String.class, "name");
    List.of(names).forEach(name -> table.row(List.of(name)));
    return table;
  }

  @Test
  void shortenedColumnsAreListed() {
    TableBuilder table =
        new TableBuilder("t")
            .columns(Double.class, "estimate_without", "estimate_w", "estimate_with");
    assertThat(write(table))
        .singleElement()
        .asString()
        .contains("estimate_without to estimate_2", "estimate_with to estimate_3");
    assertThat(read().columns()).containsExactly("estimate_2", "estimate_w", "estimate_3");
  }

  @Test
  void longTextGoesOnInAnotherColumn() {
    assertThat(write(names("é".repeat(200)))).singleElement().asString().contains("hepmore1");
    assertThat(read().text(0, "name")).isEqualTo("é".repeat(200));
  }

  @Test
  void aDeletedRowIsLeftOutWithItsShape() throws IOException {
    write(names("one", "two"));
    patch(" one", "*one");
    assertThat(read().size()).isOne();
    assertThat(read().geometry(0).getCoordinate().x).isOne();
    assertThat(read().locate(0)).isEqualTo("feature 2");
    assertThat(read().notices()).singleElement().asString().contains("deleted", "1");
  }

  @ParameterizedTest
  @CsvSource({"1252, é", "ANSI 1251, й", "88597, ι", "UTF-8, é"})
  void theCodePageIsHonoured(String cpg, String letter) throws IOException {
    write(names("one"));
    patch("one", "oné");
    Files.writeString(folder.resolve("a.cpg"), cpg);
    assertThat(read().text(0, "name")).isEqualTo("on" + letter);
    assertThat(read().notices()).hasSize(cpg.equals("UTF-8") ? 1 : 0);
  }

  @Test
  void ringsAreSortedInAnyOrderAndWinding() {
    LayerBuilder layer = new LayerBuilder("a");
    Geometry shape = RingAssembler.assemble(List.of(square(1), square(3), square(2)), layer);
    assertThat(shape.isValid()).isTrue();
    assertThat(shape.getArea()).isEqualTo(36 - 16 + 4);
    assertThat(layer.build(null).notices()).singleElement().asString().contains("hole");
  }

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefusedUnread() throws IOException {
    write(names("one"));
    Path zip = folder.resolve("a.zip");
    Tables.write(read(), zip);
    byte[] bytes = Files.readAllBytes(zip);
    ByteBuffer fields = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    String text = new String(bytes, ISO_8859_1);
    // No part is past the limit alone, and any that is read fails its checksum.
    for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
      fields.putInt(at + 16, 1).putInt(at + 24, 300_000_000);
    }
    Files.write(zip, bytes);
    assertThatThrownBy(() -> Tables.read(zip)).hasMessageContaining("unpacks to more than");
  }

  private static LinearRing square(double half) {
    return ((Polygon) LayerBuilder.SHAPES.toGeometry(new Envelope(-half, half, -half, half)))
        .getExteriorRing();
  }

  private void patch(String from, String to) throws IOException {
    Path dbf = folder.resolve("a.dbf");
    Files.writeString(dbf, Files.readString(dbf, ISO_8859_1).replace(from, to), ISO_8859_1);
  }
}
