package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A layer read from a file. Each column takes the narrowest type that holds all its values. */
final class FeatureTable implements Table {

  /** A geometry and its properties, which are String, Double, Long, Boolean or null. */
  record Feature(
      long line, @Nullable Geometry geometry, Map<String, @Nullable Object> properties) {}

  private final String name;

  private final List<Feature> features;
  private final @Nullable String crs;
  private final boolean impliesWgs84;
  private final boolean isLayer;
  private final List<String> columns;
  private final List<Class<?>> types = new ArrayList<>();

  static Table layer(
      TextSource source, List<Feature> features, @Nullable String crs, boolean impliesWgs84) {
    return source.annotate(new FeatureTable(source, features, crs, impliesWgs84, true));
  }

  static Table withoutGeometries(TextSource source, List<Feature> rows) {
    return source.annotate(new FeatureTable(source, rows, null, false, false));
  }

  private FeatureTable(
      TextSource source,
      List<Feature> features,
      @Nullable String crs,
      boolean impliesWgs84,
      boolean isLayer) {
    this.isLayer = isLayer;
    name = source.name();

    this.features = features;
    this.crs = crs;
    this.impliesWgs84 = impliesWgs84;
    Map<String, Class<?>> found = new LinkedHashMap<>();
    for (Feature feature : features) {
      for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
        Object value = property.getValue();
        found.merge(
            property.getKey(), value == null ? Void.class : value.getClass(), FeatureTable::wider);
      }
    }
    Limit.COLUMNS.check(found.size(), name);
    columns = List.copyOf(found.keySet());
    found.values().forEach(type -> types.add(type == Void.class ? String.class : type));
  }

  private static Class<?> wider(Class<?> one, Class<?> other) {
    if (one == other || one == Void.class || other == Void.class) {
      return one == Void.class ? other : one;
    }
    return Number.class.isAssignableFrom(one) && Number.class.isAssignableFrom(other)
        ? Double.class
        : String.class;
  }

  boolean impliesWgs84() {
    return impliesWgs84;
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
    return features.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    Object value = features.get(row).properties().get(columns.get(column));
    if (value == null || type(column).isInstance(value)) {
      return value;
    }
    if (type(column) == Double.class && value instanceof Long whole) {
      return whole.doubleValue();
    }
    return CellText.written(value);
  }

  @Override
  public boolean isLayer() {
    return isLayer;
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    return features.get(row).geometry();
  }

  @Override
  public Optional<String> crs() {
    return Optional.ofNullable(crs);
  }

  @Override
  public String locate(int row) {
    return place(row, features.get(row).line());
  }

  static String place(int row, long line) {
    return "feature " + (row + 1) + " (line " + line + ")";
  }
}
