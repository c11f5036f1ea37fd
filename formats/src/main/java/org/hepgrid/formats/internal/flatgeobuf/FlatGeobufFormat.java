package org.hepgrid.formats.internal.flatgeobuf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.WritableLayer;

/** FlatGeobuf, version 3. */
public final class FlatGeobufFormat implements FileFormat {
  @Override
  public List<String> extensions() {
    return List.of(".fgb");
  }

  @Override
  public Optional<List<String>> parts(Path file, Option kind) {
    return Optional.of(List.of());
  }

  @Override
  public List<Table> read(Path file, Settings settings) throws IOException {
    return List.of(FlatGeobufReader.read(file, settings));
  }

  @Override
  public List<String> write(Table table, Path draft) throws IOException {
    List<String> notices = new ArrayList<>();
    FlatGeobufWriter.write(
        WritableLayer.of(table, notice -> notices.add(notice.toString())), draft);
    return notices;
  }
}
