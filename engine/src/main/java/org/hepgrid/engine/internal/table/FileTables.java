package org.hepgrid.engine.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;

/** Reads one file, in the format that its name shows. */
final class FileTables {
  private FileTables() {}

  static List<Table> read(Path file, Settings settings) {
    Optional<FileFormat> added = addedFormat(file);
    if (added.isPresent()) {
      return AddedFormats.reading(file, () -> added.get().read(file, settings));
    }
    TextSource source = new TextSource(file.toString(), settings);
    try {
      Limit.FILE_BYTES.check(Files.size(file), source.name());
      InputFormat format = InputFormat.named(file).orElse(InputFormat.DELIMITED);
      String text = TextDecoder.decode(FileBytes.of(file, format, source), source);
      return List.of(format.read(text, source));
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** See {@link FileFormat#parts}. */
  static Optional<List<String>> parts(Path file, Option kind) {
    return addedFormat(file)
        .map(format -> AddedFormats.reading(file, () -> format.parts(file, kind)))
        .orElse(Optional.of(List.of()));
  }

  /** A text file starts no search for formats. */
  private static Optional<FileFormat> addedFormat(Path file) {
    return InputFormat.named(file).isPresent() ? Optional.empty() : AddedFormats.named(file);
  }
}
