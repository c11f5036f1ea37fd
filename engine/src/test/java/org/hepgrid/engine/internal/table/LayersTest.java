package org.hepgrid.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hepgrid.engine.internal.table.Texts.assertRefused;
import static org.hepgrid.engine.internal.table.Texts.csv;
import static org.hepgrid.engine.internal.table.Texts.parse;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Polygon;

class LayersTest {
  // The shell runs clockwise and the hole the other way: the reverse of RFC 7946.
  private static final String HOLED =
      "POLYGON ((0 0, 0 10, 10 10, 10 0, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))";

  private static Table json(String text) {
    return Tables.parse("t.json", text.replace('\'', '"'));
  }

  private static String geoJson(Table table) {
    StringWriter out = new StringWriter();
    Tables.writeGeoJson(table, out);
    return out.toString();
  }

  @Test
  void decidesTypesOverAllFeatures() {
    Table table =
        json(
            """
        {'features': [
          {'properties': {'a': 0, 'b': null, 'c': 1, 'd': 1}, 'geometry': null, 'type': 'Feature'},
          {'type': 'Feature', 'properties': {'a': 2.5, 'b': 2.5, 'c': 'x', 'd': 2, 'e': [1]},
           'geometry': {'coordinates': [-120, 32.5, 7], 'type': 'Point'}}
        ], 'type': 'FeatureCollection'}""");
    assertThat(
            Arrays.asList(
                table.value(0, 0), table.value(0, 1), table.value(0, 2), table.value(0, 3)))
        .containsExactly(0.0, null, "1", 1L);
    assertThat(csv(table)).isEqualTo("a,b,c,d,e\n0,,1,1,\n2.5,2.5,x,2,[1]\n");
    assertThat(table.geometry(0)).isNull();
    assertThat(table.geometry(1).toText()).isEqualTo("POINT (-120 32.5)");
    assertThat(table.locate(1)).isEqualTo("feature 2 (line 3)");
    assertThat(table.crs()).isEmpty();
    assertThat(GeoJson.impliesWgs84(Tables.typed(table))).isTrue();
  }

  @Test
  void keepsALegacyCrsAndItsCoordinates() {
    Table table =
        json(
            "{'type':'Point','coordinates':[5e5,1e6],'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::3310'}}}");
    for (Table layer : List.of(table, json(geoJson(table)))) {
      assertThat(layer.crs()).contains("urn:ogc:def:crs:EPSG::3310");
      assertThat(GeoJson.impliesWgs84(layer)).isFalse();
      assertThat(layer.geometry(0).toText()).isEqualTo("POINT (500000 1000000)");
    }
  }

  @Test
  void readsSeveralWktGeometries() {
    Table table = parse("point(1 2)\n\n" + HOLED.replace(", (", ",\n(") + "\nPOINT Z (1 2 3)");
    assertThat(table.size()).isEqualTo(3);
    assertThat(table.geometry(1).getArea()).isEqualTo(99);
    assertThat(table.locate(2)).isEqualTo("feature 3 (line 5)");
    assertThat(GeoJson.impliesWgs84(table)).isFalse();
    assertThat(parse("SRID=3310;" + HOLED).crs()).contains("EPSG:3310");
    assertThat(parse("Point (id),x\nA,1\n").isLayer()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'type':'Point','coordinates':[1,2]|ends too soon",
        "{'type':'Point','coordinates':[1 2]}|line 1, column 34",
        "{'type':'Point','coordinates':[1]}|two numbers",
        "{'type':'Point','coordinates':[1,'x']}|'x' is not a finite number",
        "{'type':'Polygon','coordinates':[[1,2],[3,4]]}|not nested",
        "{'type':'Polygon','coordinates':[[[0,0],[1,0],[1,1],[0,1]]]}|feature 1 (line 1): a polygon's ring is not closed",
        "{'type':'Topology'}|'Topology' is no GeoJSON type",
        "{'type':'FeatureCollection'}|no 'features'",
        "{'a':1}|no 'type'",
        "POLYGON ((0 0, 1 0, 1 1, 0 1))|closed",
        "POLYGON ((0 0, 1 0, 1 1, 0 0)|bracket is not closed",
        "POINT (1 2) and more|'and more'"
      })
  void explainsABrokenLayer(String text, String message) {
    assertRefused(() -> json(text), "t.json, ", message);
  }

  @Test
  void refusesEveryTruncationOfALayer() {
    String whole = geoJson(parse(HOLED)).strip();
    for (int length = 1; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertRefused(() -> json(cut), "t.json");
    }
  }

  @Test
  void windsRingsAsRfc7946Asks() {
    Polygon polygon = (Polygon) json(geoJson(parse(HOLED))).geometry(0);
    assertThat(Orientation.isCCW(polygon.getExteriorRing().getCoordinates())).isTrue();
    assertThat(Orientation.isCCW(polygon.getInteriorRingN(0).getCoordinates())).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HOLED,
        "POINT (-119.95935664 32.41794919)",
        "MULTIPOINT ((1 2), (3 4))",
        "MULTILINESTRING ((1 2, 3 4))",
        "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))",
        "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (1 2, 3 4))"
      })
  void readsBackEachKindOfGeometry(String wkt) {
    Table made = parse(wkt);
    assertThat(json(geoJson(made)).geometry(0).norm()).isEqualTo(made.geometry(0).norm());
  }

  @Test
  void writesTextTablesWithTypesAndNullGeometry() {
    assertThat(geoJson(parse("code,n,x,ship\n007,3,2,NA\n12,NA,2.5,JD\n")).replace('"', '\''))
        .isEqualTo(
            """
            {'type':'FeatureCollection','features':[
            {'type':'Feature','properties':{'code':'007','n':3,'x':2.0,'ship':'NA'},'geometry':null},
            {'type':'Feature','properties':{'code':'12','n':null,'x':2.5,'ship':'JD'},'geometry':null}]}
            """);
  }

  @Test
  void readsBackRandomProperties() {
    Random random = new Random(4);
    TableBuilder builder =
        new TableBuilder("made")
            .columns(Double.class, "x")
            .columns(Long.class, "n")
            .columns(Boolean.class, "b")
            .columns(String.class, "s");
    for (int row = 0; row < 500; row++) {
      double x = Double.parseDouble(random.nextInt() + "e" + (random.nextInt(60) - 30));
      builder.row(
          List.of(
              x, random.nextLong(), random.nextBoolean(), "\"\\" + (char) random.nextInt(0x3000)));
    }
    Table made = builder.build();
    Table read = Tables.parse("read", geoJson(made));
    for (int cell = 0; cell < 2000; cell++) {
      assertThat(read.value(cell / 4, cell % 4)).isEqualTo(made.value(cell / 4, cell % 4));
    }
  }
}
