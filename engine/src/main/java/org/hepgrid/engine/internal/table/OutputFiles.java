package org.hepgrid.engine.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;

/** Writes a file whole or not at all: a hidden draft beside it is renamed when it is complete. */
public final class OutputFiles {
  private interface Content {
    void writeTo(Path draft) throws IOException;
  }

  private OutputFiles() {}

  /** Refuses a name of no known format, and a place that cannot be written. */
  public static void check(Path file) {
    OutputFormat.named(file);
    checkPlace(file);
  }

  /** Refuses a place that cannot be written. */
  public static void checkPlace(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    String problem = null;
    if (folder == null || !Files.isDirectory(folder)) {
      problem = "there is no folder " + file.getParent();
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      problem = Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file";
    } else if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      problem = "permission is denied";
    }
    if (problem != null) {
      throw new InputException("Cannot write " + file + ": " + problem + ".");
    }
  }

  /** Writes a table in the format of the file's extension. */
  public static void write(Table table, Path file) {
    OutputFormat format = OutputFormat.named(file);
    write(
        file,
        draft -> {
          try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
            format.write(table, out);
          }
        });
  }

  /** Writes bytes under any name. */
  public static void write(byte[] bytes, Path file) {
    write(file, draft -> Files.write(draft, bytes, StandardOpenOption.CREATE_NEW));
  }

  private static void write(Path file, Content content) {
    checkPlace(file);
    try {
      replace(Files.exists(file) ? file.toRealPath() : file, content);
    } catch (IOException e) {
      throw FileFaults.of("write", file, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.of("write", file, e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    // Not createTempFile, whose files only their owner may read.
    Path draft =
        target.resolveSibling(
            ".hepgrid-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    try {
      content.writeTo(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
