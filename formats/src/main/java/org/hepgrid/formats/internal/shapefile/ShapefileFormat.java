package org.hepgrid.formats.internal.shapefile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.ByteBuffers;

/** A shapefile as loose files. */
public final class ShapefileFormat implements FileFormat {
  @Override
  public List<String> extensions() {
    return List.of(".shp");
  }

  @Override
  public List<String> sidecars() {
    return List.of(".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj", ".shp.xml");
  }

  @Override
  public Optional<List<String>> parts(Path file, Option kind) {
    return Optional.of(List.of());
  }

  @Override
  public List<Table> read(Path file, Settings settings) throws IOException {
    Map<String, ByteBuffer> parts = new HashMap<>();
    parts.put(".shp", ByteBuffers.of(file));
    for (String end : Shapefile.COMPANIONS) {
      for (Path part : List.of(sibling(file, end.toUpperCase(Locale.ROOT)), sibling(file, end))) {
        if (Files.isRegularFile(part)) {
          parts.put(end, ByteBuffers.of(part));
        }
      }
    }
    return List.of(Shapefile.read(file.toString(), parts, settings));
  }

  @Override
  public List<String> write(Table table, Path draft) throws IOException {
    List<String> notices = new ArrayList<>();
    for (Map.Entry<String, byte[]> part :
        Shapefile.write(table, notice -> notices.add(notice.toString())).entrySet()) {
      String end = part.getKey();
      Files.write(end.equals(".shp") ? draft : sibling(draft, end), part.getValue());
    }
    return notices;
  }

  private static Path sibling(Path file, String end) {
    return file.resolveSibling(Shapefile.stem(String.valueOf(file.getFileName())) + end);
  }
}
