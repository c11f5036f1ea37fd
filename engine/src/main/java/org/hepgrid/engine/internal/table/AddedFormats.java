package org.hepgrid.engine.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.notice.Notice;

/** The formats on the class path. The search runs when this class is first used. */
final class AddedFormats {
  private static final List<FileFormat> FORMATS =
      ServiceLoader.load(FileFormat.class, FileFormat.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  interface Reading<T> {
    T run() throws IOException;
  }

  private AddedFormats() {}

  static Optional<FileFormat> named(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return FORMATS.stream()
        .filter(format -> format.extensions().stream().anyMatch(name::endsWith))
        .findFirst();
  }

  /** Each extension after a comma, to follow a list of the built-in ones. */
  static String extensions() {
    StringBuilder list = new StringBuilder();
    FORMATS.forEach(format -> format.extensions().forEach(end -> list.append(", ").append(end)));
    return list.toString();
  }

  /** Whether an entry is a companion of a file. */
  static boolean isSidecar(Path entry, Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.substring(0, name.length() - InputFormat.extension(file).length());
    String other = String.valueOf(entry.getFileName());
    return other.startsWith(stem)
        && named(file)
            .map(FileFormat::sidecars)
            .orElse(List.of())
            .contains(other.substring(stem.length()).toLowerCase(Locale.ROOT));
  }

  /** Libraries meet a damaged file with any exception at all. */
  static <T> T reading(Path file, Reading<T> reading) {
    try {
      Limit.FILE_BYTES.check(Files.size(file), file.toString());
      return reading.run();
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(
          Notice.of(
              "format_reader_failed",
              "Cannot read {file}: it is damaged, or is not what its name says.",
              FileFaults.location(file)),
          e);
    }
  }
}
