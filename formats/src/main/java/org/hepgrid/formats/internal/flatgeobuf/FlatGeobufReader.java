package org.hepgrid.formats.internal.flatgeobuf;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.hepgrid.formats.internal.prj.DeclaredSystem;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.GeometryType;
import org.wololo.flatgeobuf.generated.Header;

/** Reads every feature in the file's order, and passes over the index. */
final class FlatGeobufReader {
  private static final int INDEX_NODE_BYTES = 40;

  private FlatGeobufReader() {}

  static Table read(Path path, Settings settings) throws IOException {
    ByteBuffer file = ByteBuffers.of(path);
    LayerBuilder layer = new LayerBuilder(path.toString());
    // The eighth byte is the patch version.
    if (file.limit() < 8
        || !ByteBuffers.take(file, 8)
            .limit(7)
            .equals(ByteBuffer.wrap(FlatGeobufWriter.magic(), 0, 7))) {
      throw ByteBuffers.damaged(
          layer.location(), Notice.of("not_flatgeobuf", "it does not begin as FlatGeobuf 3 does"));
    }
    try {
      Header header = Header.getRootAsHeader(ByteBuffers.take(file, file.getInt()));
      List<Integer> types = declare(header, layer);
      long expected = header.featuresCount();
      Limit.ROWS.check(expected, layer.name());
      ByteBuffers.take(file, indexBytes(expected, header.indexNodeSize()));
      long found = 0;
      boolean hasGeometry = header.geometryType() != GeometryType.Unknown || header.crs() != null;
      for (; file.hasRemaining(); found++) {
        layer.next();
        Feature feature = Feature.getRootAsFeature(ByteBuffers.take(file, file.getInt()));
        if (feature.columnsLength() != 0) {
          throw new InputException(
              "feature_has_own_columns",
              "{feature}, has columns of its own, which are not read.",
              layer.where());
        }
        var shape = feature.geometry();
        hasGeometry |= shape != null;
        layer.add(
            cells(feature.propertiesAsByteBuffer(), types),
            shape == null ? null : FlatShapes.read(shape, header.geometryType(), 0, layer));
      }
      // A count of zero stands for an unknown one.
      if (expected != 0 && found != expected) {
        throw ByteBuffers.damaged(
            layer.location(),
            Notice.of(
                "features_miscounted", "it has {found} features of {expected}", found, expected));
      }
      return layer.build(
          hasGeometry
              ? system(header.crs()).resolve(layer.location(), settings, layer::tell)
              : null);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw ByteBuffers.damaged(
          layer.where(), Notice.of("length_misfit", "a length or a count does not fit its bytes"));
    }
  }

  private static List<Integer> declare(Header header, LayerBuilder layer) {
    List<Integer> types = new ArrayList<>();
    for (int index = 0; index < header.columnsLength(); index++) {
      Column column = header.columns(index);
      String name = text(column.nameAsByteBuffer());
      types.add(column.type());
      layer.column(
          name,
          switch (column.type()) {
            case ColumnType.Bool -> Boolean.class;
            case ColumnType.Float, ColumnType.Double -> Double.class;
            default -> column.type() < ColumnType.Float ? Long.class : String.class;
          });
      if (column.type() == ColumnType.Binary) {
        layer.notice(
            "binary_column_empty", "the column {column} is binary, and is read as empty.", name);
      }
    }
    return types;
  }

  private static DeclaredSystem system(@Nullable Crs crs) {
    if (crs == null) {
      return new DeclaredSystem(0, "");
    }
    String authority = text(crs.orgAsByteBuffer());
    boolean isEpsg = authority.isEmpty() || authority.equalsIgnoreCase("EPSG");
    return new DeclaredSystem(isEpsg ? crs.code() : 0, text(crs.wktAsByteBuffer()));
  }

  /** A packed R-tree has a node for each feature, and levels above them up to a single root. */
  private static long indexBytes(long features, int nodeSize) {
    if (features <= 0 || nodeSize == 0) {
      return 0;
    }
    int width = Math.max(nodeSize, 2);
    long nodes = features;
    long level = features;
    do {
      level = (level + width - 1) / width;
      nodes += level;
    } while (level > 1);
    return nodes * INDEX_NODE_BYTES;
  }

  private static @Nullable Object[] cells(@Nullable ByteBuffer from, List<Integer> types) {
    @Nullable Object[] cells = new @Nullable Object[types.size()];
    while (from != null && from.hasRemaining()) {
      int column = from.order(LITTLE_ENDIAN).getChar();
      cells[column] = cell(from, types.get(column));
    }
    return cells;
  }

  private static @Nullable Object cell(ByteBuffer from, int type) {
    return switch (type) {
      case ColumnType.Bool -> from.get() != 0;
      case ColumnType.Byte -> (long) from.get();
      case ColumnType.UByte -> Byte.toUnsignedLong(from.get());
      case ColumnType.Short -> (long) from.getShort();
      case ColumnType.UShort -> Short.toUnsignedLong(from.getShort());
      case ColumnType.Int -> (long) from.getInt();
      case ColumnType.UInt -> Integer.toUnsignedLong(from.getInt());
      case ColumnType.Long -> from.getLong();
      case ColumnType.ULong -> {
        long bits = from.getLong();
        yield bits < 0 ? Long.toUnsignedString(bits) : (Object) bits;
      }
      // By way of its digits, so that line 93.3 does not become 93.30000305.
      case ColumnType.Float -> Double.valueOf(Float.toString(from.getFloat()));
      case ColumnType.Double -> from.getDouble();
      case ColumnType.String, ColumnType.Json, ColumnType.DateTime ->
          text(ByteBuffers.take(from, from.getInt()));
      case ColumnType.Binary -> {
        ByteBuffers.take(from, from.getInt());
        yield null;
      }
      default -> throw new IllegalArgumentException("Unknown column type " + type);
    };
  }

  /** Decodes no more than it takes to show that a text is past the limit. */
  private static String text(@Nullable ByteBuffer bytes) {
    if (bytes == null) {
      return "";
    }
    long most = 4L * Limit.FIELD_CHARS.most() + 4;
    return UTF_8.decode(ByteBuffers.take(bytes, Math.min(bytes.remaining(), most))).toString();
  }
}
