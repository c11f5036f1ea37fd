package org.hepgrid.engine.internal.table;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;

/** Reads files, folders and texts as tables. */
public final class InputFiles {
  private static final long LARGEST_FILE_BYTES = 1_000_000_000;

  private InputFiles() {}

  /** The table in a text, whose format shows in its content. */
  public static Table parse(String name, String text) {
    return InputFormat.DELIMITED.read(text, new Source(name, List.of()));
  }

  /** The table in the bytes of a text, whose encoding and format show in its content. */
  public static Table parse(String name, byte[] bytes) {
    Source source = new Source(name, List.of());
    return InputFormat.DELIMITED.read(TextDecoder.decode(bytes, source), source);
  }

  /** The tables in files and folders, in order. Of several faulty files, the first is reported. */
  public static List<Table> read(List<Path> paths) {
    List<String> notices = new ArrayList<>();
    List<Path> files = files(paths, notices);
    if (files.size() < 2) {
      return files.isEmpty() ? List.of() : List.of(readFile(files.get(0), notices));
    }
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(files.size(), Runtime.getRuntime().availableProcessors()));
    try {
      List<Future<Table>> pending = new ArrayList<>();
      for (Path file : files) {
        List<String> earlier = pending.isEmpty() ? notices : List.of();
        pending.add(threads.submit(() -> readFile(file, earlier)));
      }
      List<Table> tables = new ArrayList<>();
      for (Future<Table> table : pending) {
        tables.add(await(table));
      }
      return List.copyOf(tables);
    } finally {
      threads.shutdownNow();
    }
  }

  private static List<Path> files(List<Path> paths, List<String> notices) {
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? dataFiles(path, notices) : List.of(path)) {
        if (seen.add(file.toAbsolutePath().normalize())) {
          files.add(file);
        } else {
          notices.add(file + " was given twice, and read once.");
        }
      }
    }
    return files;
  }

  private static List<Path> dataFiles(Path folder, List<String> notices) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      for (Path entry : listing) {
        entries.add(entry);
      }
    } catch (IOException e) {
      throw FileFaults.of("read", folder, e);
    }
    Collections.sort(entries);
    List<Path> files = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      // Office keeps a lock file named ~$... beside an open document.
      if (name.startsWith(".") || name.startsWith("~$")) {
        continue;
      }
      boolean isData =
          InputFormat.named(entry).isPresent()
              && !Files.isDirectory(entry)
              && !name.toLowerCase(Locale.ROOT).startsWith("readme");
      if (isData) {
        files.add(entry);
      } else {
        others.add(Files.isDirectory(entry) ? name + "/" : name);
      }
    }
    String readable = "Hepgrid reads tables in " + InputFormat.EXTENSIONS + " files.";
    if (files.isEmpty()) {
      String content = others.isEmpty() ? "" : ", only " + String.join(", ", others);
      throw new InputException(
          "The folder " + folder + " holds no data files" + content + ". " + readable);
    }
    if (!others.isEmpty()) {
      notices.add("Not read in " + folder + ": " + String.join(", ", others) + ". " + readable);
    }
    return files;
  }

  private static Table readFile(Path file, List<String> earlierNotices) {
    Source source = new Source(file.toString(), earlierNotices);
    try {
      if (Files.size(file) > LARGEST_FILE_BYTES) {
        throw source.error("the file is larger than 1 GB. Split it into several.");
      }
      String text = TextDecoder.decode(Files.readAllBytes(file), source);
      return InputFormat.named(file).orElse(InputFormat.DELIMITED).read(text, source);
    } catch (IOException e) {
      throw FileFaults.of("read", file, e);
    }
  }

  private static Table await(Future<Table> table) {
    try {
      return table.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Reading was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }
}
