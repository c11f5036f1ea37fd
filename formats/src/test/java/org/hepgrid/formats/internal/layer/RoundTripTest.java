package org.hepgrid.formats.internal.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Seeded random layers come back as they were, and damage to their files is met with a message. */
class RoundTripTest {
  private static final String[] LETTERS = {"a", "Z", "é", "魚", "🐟", "\"", "'", ";", "x y", "x\ny"};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {".shp", ".zip", ".gpkg", ".fgb"})
  void layersComeBack(String extension) {
    for (int seed = 0; seed < 40; seed++) {
      Table layer = layer(seed);
      Path file = folder.resolve("a layer?#%" + extension);
      Tables.write(layer, file);
      Table back = Tables.read(file).get(0);
      assertThat(back.columns()).isEqualTo(layer.columns());
      assertThat(back.size()).isEqualTo(layer.size());
      assertThat(back.crs()).contains("EPSG:4326");
      assertThat(back.notices()).isEmpty();
      for (int row = 0; row < layer.size(); row++) {
        for (int column = 0; column < layer.columns().size(); column++) {
          assertThat(back.value(row, column))
              .as("seed " + seed)
              .isEqualTo(layer.value(row, column));
        }
        assertThat(parts(back.geometry(row)))
            .as("seed " + seed)
            .isEqualTo(parts(layer.geometry(row)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({".shp, .shp", ".shp, .shx", ".shp, .dbf", ".zip, .zip", ".gpkg, .gpkg", ".fgb, .fgb"})
  @Timeout(120)
  void damageGivesAMessage(String extension, String damaged) throws IOException {
    Path file = folder.resolve("a" + extension);
    Tables.write(layer(3), file);
    Path part = folder.resolve("a" + damaged);
    byte[] whole = Files.readAllBytes(part);
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      // A .dbf's last byte only marks its end.
      Files.write(
          part, Arrays.copyOf(whole, round < 10 ? round : random.nextInt(whole.length - 1)));
      assertThatThrownBy(() -> Tables.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(file.toString());
    }
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      ByteBuffer bytes = ByteBuffer.wrap(whole.clone());
      int[] lengths = {Integer.MAX_VALUE, 0xFFFFFF7F, -1, 0, random.nextInt()};
      bytes.putInt(random.nextInt(round % 2 == 0 ? 120 : whole.length - 4), lengths[round % 5]);
      Files.write(part, bytes.array());
      try {
        // These formats have no checksum, so a changed value may pass.
        Tables.read(file);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(file.toString());
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aProjectedLayerIsWrittenInDegrees() {
    Table origin =
        new TableBuilder("origin")
            .row(List.of())
            .geometries("albers", row -> LayerBuilder.SHAPES.createPoint(new Coordinate(0, 0)))
            .build();
    Path file = folder.resolve("a.fgb");
    assertThat(Tables.write(origin, file)).singleElement().asString().contains("WGS 84");
    Coordinate point = Tables.read(file).get(0).geometry(0).getCoordinate();
    assertThat(point.distance(new Coordinate(-125, 40))).isLessThan(1e-8);
  }

  @Test
  void verticesAreCountedAcrossFeatures() {
    LayerBuilder layer = new LayerBuilder("big");
    layer.vertices(ByteBuffers.allocate(32), 2, 2);
    int most = Limit.VERTICES.most();
    assertThatThrownBy(() -> layer.vertices(ByteBuffers.allocate(16 * most), most - 1, 2))
        .hasMessageContaining("vertices");
  }

  private static List<Geometry> parts(Geometry geometry) {
    return geometry == null
        ? List.of()
        : IntStream.range(0, geometry.getNumGeometries())
            .mapToObj(part -> geometry.getGeometryN(part).norm())
            .toList();
  }

  private static Table layer(int seed) {
    Random random = new Random(seed);
    TableBuilder table =
        new TableBuilder("random")
            .columns(String.class, "a\");--")
            .columns(Double.class, "geom")
            .columns(Long.class, "fid")
            .columns(Boolean.class, "größe");
    List<Geometry> shapes = new ArrayList<>();
    for (int row = seed == 0 ? 0 : 3 + random.nextInt(20); row > 0; row--) {
      String text =
          random
              .ints(1 + random.nextInt(400), 0, LETTERS.length)
              .mapToObj(at -> LETTERS[at])
              .collect(Collectors.joining());
      double real = random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300) >> row % 8);
      List<Object> cells = Arrays.asList(text, real, random.nextLong(), random.nextBoolean());
      cells.replaceAll(cell -> random.nextInt(5) == 0 ? null : cell);
      table.row(cells);
      shapes.add(random.nextInt(8) == 0 ? null : shape(seed % 4, random));
    }
    return table.geometries("EPSG:4326", shapes::get).build();
  }

  private static Geometry shape(int kind, Random random) {
    Point centre =
        LayerBuilder.SHAPES.createPoint(
            new Coordinate(random.nextDouble(-170, 170), random.nextDouble(-80, 80)));
    // Rings within rings: an island in a lake in an island.
    Geometry rings = centre.buffer(6, 2);
    for (int radius = random.nextInt(6); radius > 0; radius--) {
      rings = rings.symDifference(centre.buffer(radius, 2));
    }
    return switch (kind) {
      case 0 -> centre;
      case 1 -> LayerBuilder.SHAPES.createMultiPointFromCoords(rings.getCoordinates());
      case 2 ->
          LayerBuilder.SHAPES.buildGeometry(
              parts(rings.getBoundary()).stream()
                  .map(ring -> LayerBuilder.SHAPES.createLineString(ring.getCoordinates()))
                  .toList());
      default -> rings;
    };
  }
}
