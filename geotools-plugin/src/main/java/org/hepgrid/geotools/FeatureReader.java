package org.hepgrid.geotools;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.hepgrid.engine.Progress;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Features, read once into the engine's table. */
final class FeatureReader implements Table {
  private static final int FEATURES_PER_HEARTBEAT = 1024;

  private final String name;
  private final List<String> columns = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final List<@Nullable Geometry> geometries = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private @Nullable String crs;

  private FeatureReader(String name) {
    this.name = name;
  }

  static FeatureReader read(
      String name,
      SimpleFeatureCollection features,
      Settings settings,
      RequestLimits limits,
      Progress progress) {
    limits.expectRows(name, features.size());
    FeatureReader table = new FeatureReader(name);
    SimpleFeatureType schema = features.getSchema();
    List<String> attributes =
        schema.getAttributeDescriptors().stream().map(AttributeDescriptor::getLocalName).toList();
    // An earlier process's own report is passed on as notices, not as columns.
    boolean chained = attributes.containsAll(ResultFeatures.REPORT);
    for (AttributeDescriptor attribute : schema.getAttributeDescriptors()) {
      Class<?> binding = attribute.getType().getBinding();
      if (!Geometry.class.isAssignableFrom(binding)
          && !(chained && ResultFeatures.REPORT.contains(attribute.getLocalName()))) {
        table.columns.add(attribute.getLocalName());
        table.types.add(typeFor(binding));
      }
    }
    try (SimpleFeatureIterator iterator = features.features()) {
      while (iterator.hasNext()) {
        if (table.size() % FEATURES_PER_HEARTBEAT == 0) {
          progress.report("Reading " + name, 0);
        }
        SimpleFeature feature = iterator.next();
        limits.addRows(name, 1);
        limits.addVertices(
            name,
            feature.getDefaultGeometry() instanceof Geometry shape ? shape.getNumPoints() : 0);
        table.add(feature, chained);
      }
    }
    table.writeTimesAsText();
    table.crs =
        FeatureCrs.settle(name, schema.getCoordinateReferenceSystem(), table.geometries, settings)
            .orElse(null);
    return table;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public Class<?> type(int column) {
    return types.get(column);
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    return rows.get(row)[column];
  }

  @Override
  public boolean isLayer() {
    return true;
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    return geometries.get(row);
  }

  @Override
  public Optional<String> crs() {
    return Optional.ofNullable(crs);
  }

  @Override
  public String locate(int row) {
    return "feature " + (row + 1) + " (" + ids.get(row) + ")";
  }

  @Override
  public List<String> notices() {
    return notices;
  }

  private void add(SimpleFeature feature, boolean chained) {
    @Nullable Object[] cells = new @Nullable Object[columns.size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = cell(feature.getAttribute(columns.get(column)), types.get(column));
    }
    rows.add(cells);
    ids.add(feature.getID());
    geometries.add(feature.getDefaultGeometry() instanceof Geometry geometry ? geometry : null);
    if (chained
        && feature.getAttribute(ResultFeatures.NOTICES) instanceof String text
        && !text.isBlank()) {
      notices.add("Earlier step: " + text);
    }
  }

  private static Class<?> typeFor(Class<?> binding) {
    if (List.of(Long.class, Integer.class, Short.class, Byte.class).contains(binding)) {
      return Long.class;
    }
    if (Number.class.isAssignableFrom(binding)) {
      return Double.class;
    }
    return binding == Boolean.class ? Boolean.class : String.class;
  }

  private static @Nullable Object cell(@Nullable Object value, Class<?> type) {
    if (value instanceof Number number && type == Long.class) {
      return number.longValue();
    }
    if (value instanceof Number number && type == Double.class) {
      // By way of text, so that a float's 93.3 stays 93.3.
      double real =
          value instanceof Float ? Double.parseDouble(value.toString()) : number.doubleValue();
      return Double.isNaN(real) ? null : (Object) real;
    }
    if (value instanceof Date) {
      return value;
    }
    // GeoServer reads an empty GML element as an empty map.
    if (value instanceof Map<?, ?> map && map.isEmpty()) {
      return null;
    }
    return value == null || type.isInstance(value) ? value : value.toString();
  }

  private void writeTimesAsText() {
    for (int column = 0; column < columns.size(); column++) {
      List<Date> dates = new ArrayList<>();
      for (@Nullable Object[] row : rows) {
        if (row[column] instanceof Date date) {
          dates.add(date);
        }
      }
      Function<Date, String> spelling = DateSpelling.spellingOf(dates);
      for (@Nullable Object[] row : rows) {
        if (row[column] instanceof Date date) {
          row[column] = spelling.apply(date);
        }
      }
    }
  }
}
