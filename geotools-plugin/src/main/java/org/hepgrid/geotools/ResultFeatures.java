package org.hepgrid.geotools;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Progress;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.jspecify.annotations.Nullable;

/** A result as features. A WPS client hears no warning, so the notices travel in an attribute. */
final class ResultFeatures {
  static final String NOTICES = "notices";
  private static final String SETTINGS = "settings";

  /** The attributes that report on the run. */
  static final List<String> REPORT = List.of(SETTINGS, NOTICES);

  // GML output fails without a namespace of our own.
  private static final String NAMESPACE = "urn:hepgrid";
  private static final String GEOMETRY = "geom";

  private ResultFeatures() {}

  static SimpleFeatureCollection of(
      ProcessDefinition process, Request request, Result result, Progress progress) {
    Table table = Tables.typed(result.table());
    SimpleFeatureType schema = schema(process, table);
    ListFeatureCollection features = new ListFeatureCollection(schema);
    SimpleFeatureBuilder feature = new SimpleFeatureBuilder(schema);
    String settings = describe(process, result.settings());
    // A prepared layer's flags are read back by the engine, which knows only its own.
    boolean flagged =
        !request.integerWarnings().isEmpty() && process.analysis() != Analysis.PREPARE;
    int flagsColumn = flagged ? table.columns().indexOf("flags") : -1;
    for (int row = 0; row < table.size(); row++) {
      progress.report("Writing", 1);
      if (process.shape() != null) {
        feature.add(table.geometry(row));
      }
      for (int column = 0; column < table.columns().size(); column++) {
        Object cell = table.value(row, column);
        feature.add(column == flagsColumn ? withFlag(cell, IntegerGuard.FLAG) : cell);
      }
      feature.add(settings);
      feature.add(row == 0 ? notices(request, result) : null);
      features.add(feature.buildFeature(process.name() + "." + (row + 1)));
    }
    return features;
  }

  private static SimpleFeatureType schema(ProcessDefinition process, Table table) {
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName(process.name());
    schema.setNamespaceURI(NAMESPACE);
    if (process.shape() != null) {
      schema.add(GEOMETRY, process.shape(), DefaultGeographicCRS.WGS84);
    }
    Set<String> taken = new HashSet<>(List.of(GEOMETRY, SETTINGS, NOTICES));
    for (int column = 0; column < table.columns().size(); column++) {
      // An attribute becomes an XML element, which a user's column name may not fit.
      String name =
          table
              .columns()
              .get(column)
              .strip()
              .replaceAll("[^\\p{L}\\d_]", "_")
              .replaceFirst("^(?=\\d|$)", "_");
      while (!taken.add(name)) {
        name = "input_" + name;
      }
      schema.add(name, bindingOf(table, column));
    }
    REPORT.forEach(name -> schema.add(name, String.class));
    return schema.buildFeatureType();
  }

  /** GeoServer's GeoJSON has an Integer as a number, but a Long as text. */
  private static Class<?> bindingOf(Table table, int column) {
    boolean fitsInteger =
        table.type(column) == Long.class
            && IntStream.range(0, table.size())
                .noneMatch(
                    row ->
                        table.value(row, column) instanceof Long whole
                            && whole != whole.intValue());
    return fitsInteger ? Integer.class : table.type(column);
  }

  private static String describe(ProcessDefinition process, Settings settings) {
    StringJoiner text = new StringJoiner("; ");
    for (Option option : process.analysis().options()) {
      settings
          .text(option)
          .or(() -> settings.layer(option).map(layer -> "given"))
          .ifPresent(value -> text.add(Parameters.nameOf(option) + "=" + value));
    }
    return text.toString();
  }

  private static String withFlag(@Nullable Object flags, String flag) {
    return flags == null || flags.toString().isEmpty() ? flag : flags + ";" + flag;
  }

  private static String notices(Request request, Result result) {
    List<String> sentences = new ArrayList<>(request.integerWarnings());
    sentences.addAll(Parameters.word(result.typedNotices()));
    if (!result.account().isEmpty()) {
      sentences.add(String.join("; ", Parameters.word(result.typedAccount())) + ".");
    }
    if (!result.summary().isEmpty()) {
      sentences.add(String.join("\n", result.summary()));
    }
    return String.join(" ", sentences);
  }
}
