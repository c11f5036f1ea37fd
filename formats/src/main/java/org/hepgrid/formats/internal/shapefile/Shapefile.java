package org.hepgrid.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.hepgrid.formats.internal.layer.WritableLayer;
import org.hepgrid.formats.internal.prj.DeclaredSystem;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Joins the parts of a shapefile, by their extensions, into a layer, and the reverse. */
final class Shapefile {
  static final List<String> COMPANIONS = List.of(".shx", ".dbf", ".prj", ".cpg");

  private Shapefile() {}

  static String stem(String fileName) {
    return fileName.substring(0, Math.max(0, fileName.lastIndexOf('.')));
  }

  static Table read(String name, Map<String, ByteBuffer> parts, Settings settings) {
    LayerBuilder layer = new LayerBuilder(name);
    try {
      ShapeReader shapes =
          new ShapeReader(Objects.requireNonNull(parts.get(".shp")), parts.get(".shx"), layer);
      String crs =
          new DeclaredSystem(0, text(parts.get(".prj"), name))
              .resolve(layer.location(), settings, layer::tell);
      ByteBuffer dbf = parts.get(".dbf");
      if (dbf == null) {
        layer.tell(
            Notice.of(
                "dbf_absent",
                "{file} has no .dbf beside it, so it has no columns.",
                layer.location()));
        while (shapes.hasNext()) {
          layer.next();
          layer.add(new Object[0], shapes.next());
        }
      } else {
        join(shapes, new DbfReader(dbf, text(parts.get(".cpg"), name), layer), layer);
      }
      return layer.build(crs);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw ByteBuffers.damaged(
          layer.where(), Notice.of("length_misfit", "a length or a count does not fit its bytes"));
    }
  }

  static Map<String, byte[]> write(Table table, Consumer<Notice> notices) {
    if (!table.isLayer()) {
      throw new InputException(
          "shapefile_needs_geometries",
          "A shapefile needs geometries, and this result has none. Write .gpkg or .csv instead.");
    }
    WritableLayer layer = WritableLayer.of(table, notices);
    Map<String, byte[]> parts = new TreeMap<>(ShapeWriter.write(layer));
    parts.put(".dbf", DbfWriter.write(layer.table(), notices));
    parts.put(".prj", DeclaredSystem.WGS84_ESRI.getBytes(UTF_8));
    parts.put(".cpg", "UTF-8".getBytes(UTF_8));
    return parts;
  }

  private static void join(ShapeReader shapes, DbfReader rows, LayerBuilder layer) {
    int deleted = 0;
    while (shapes.hasNext() && rows.hasNext()) {
      layer.next();
      Geometry geometry = shapes.next();
      if (rows.skipDeleted()) {
        deleted++;
      } else {
        layer.add(rows.next(), geometry);
      }
    }
    if (shapes.hasNext() || rows.hasNext()) {
      throw ByteBuffers.damaged(
          layer.location(),
          Notice.of("shapefile_rows_differ", "its .shp and .dbf differ in their numbers of rows"));
    }
    if (deleted > 0) {
      layer.notice(
          "deleted_rows_skipped", "rows marked as deleted are left out: {count}.", deleted);
    }
  }

  private static String text(@Nullable ByteBuffer part, String name) {
    if (part == null) {
      return "";
    }
    Limit.FIELD_CHARS.check(part.remaining(), name);
    return UTF_8.decode(part).toString().replace("\uFEFF", "").trim();
  }
}
