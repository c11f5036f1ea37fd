package org.hepgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.notice.Notice;

/** A file in a folder of its own. Closing deletes both, with any sidecars. */
final class TemporaryFile implements AutoCloseable {
  private final Path folder;
  private final Path path;

  TemporaryFile(String name) {
    try {
      folder = Files.createTempDirectory("hepgrid");
    } catch (IOException e) {
      throw unusable(e);
    }
    path = folder.resolve(name);
    // Ctrl-C skips the closing.
    folder.toFile().deleteOnExit();
    path.toFile().deleteOnExit();
  }

  Path path() {
    return path;
  }

  @Override
  public void close() {
    try {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private static InputException unusable(IOException cause) {
    return new InputException(
        Notice.of(
            "no_temporary_folder",
            "Cannot use a temporary folder: {reason}.",
            String.valueOf(cause.getMessage())),
        cause);
  }
}
