package org.hepgrid.engine.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that go with a data file. */
public final class CompanionFiles {
  private static final String RECORD_SUFFIX = ".hepgrid-run.json";

  private CompanionFiles() {}

  /** The others of its set, such as a shapefile's .dbf and .prj, in order of name. */
  public static List<Path> sidecars(Path file) {
    if (AddedFormats.named(file).isEmpty()) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(file.toAbsolutePath().getParent())) {
      return entries
          .map(entry -> file.resolveSibling(String.valueOf(entry.getFileName())))
          .filter(entry -> !entry.equals(file) && AddedFormats.isSidecar(entry, file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** Where the record of the run that wrote a file is kept. */
  public static Path recordOf(Path output) {
    return output.resolveSibling(output.getFileName() + RECORD_SUFFIX);
  }

  static boolean isRecord(Path file) {
    return file.toString().endsWith(RECORD_SUFFIX);
  }
}
