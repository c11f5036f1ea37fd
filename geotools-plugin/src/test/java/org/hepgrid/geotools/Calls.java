package org.hepgrid.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.JTS;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.hepgrid.cli.Main;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Calls a process or the command, as a user would. */
final class Calls {
  private Calls() {}

  static SimpleFeatureCollection collection(String process, Map<String, Object> inputs) {
    return (SimpleFeatureCollection)
        Processors.createProcess(new NameImpl("hep", process)).execute(inputs, null).get("result");
  }

  static List<SimpleFeature> execute(String process, Map<String, Object> inputs) {
    return DataUtilities.list(collection(process, inputs));
  }

  /** The command's standard output, as a table; null if it printed none. */
  static Table command(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(Main.run(arguments, new PrintWriter(out), new PrintWriter(err)))
        .as(err.toString())
        .isZero();
    return out.toString().isEmpty() ? null : Tables.typed(Tables.parse("stdout", out.toString()));
  }

  /** A table's rows as points in some system, in place of its longitude and latitude. */
  static SimpleFeatureCollection features(Table text, String code, boolean longitudeFirst)
      throws Exception {
    Table table = Tables.typed(text);
    CoordinateReferenceSystem crs = CRS.decode(code, longitudeFirst);
    MathTransform project = CRS.findMathTransform(DefaultGeographicCRS.WGS84, crs, true);
    List<String> kept = table.columns().stream().filter(name -> !name.endsWith("itude")).toList();
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName("stations");
    schema.add("location", Point.class, crs);
    kept.forEach(name -> schema.add(name, table.type(table.columns().indexOf(name))));
    ListFeatureCollection features = new ListFeatureCollection(schema.buildFeatureType());
    SimpleFeatureBuilder feature = new SimpleFeatureBuilder(features.getSchema());
    for (int row = 0; row < table.size(); row++) {
      Coordinate degrees =
          new Coordinate(table.number(row, "longitude"), table.number(row, "latitude"));
      feature.add(JTS.transform(new GeometryFactory().createPoint(degrees), project));
      for (String name : kept) {
        feature.add(table.value(row, table.columns().indexOf(name)));
      }
      features.add(feature.buildFeature(null));
    }
    return features;
  }

  static void assertSameNumbers(
      List<SimpleFeature> features, Table table, double relative, String... columns) {
    assertThat(features).hasSize(table.size()).isNotEmpty();
    for (int row = 0; row < table.size(); row++) {
      for (String column : columns) {
        double expected = table.number(row, column);
        Number actual = (Number) features.get(row).getAttribute(column);
        if (Double.isNaN(expected)) {
          assertThat(actual).as(column).isNull();
        } else {
          assertThat(actual.doubleValue())
              .as(column)
              .isCloseTo(expected, within(relative * Math.abs(expected)));
        }
      }
    }
  }
}
