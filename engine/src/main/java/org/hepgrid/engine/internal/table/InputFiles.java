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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;

/** Reads files, folders and texts as tables. */
public final class InputFiles {
  private InputFiles() {}

  /** The table in a text, whose format shows in its content. */
  public static Table parse(String name, String text, Settings settings) {
    return InputFormat.DELIMITED.read(text, new TextSource(name, settings));
  }

  /** The table in the bytes of a text, whose encoding and format show in its content. */
  public static Table parse(String name, byte[] bytes, Settings settings) {
    TextSource source = new TextSource(name, settings);
    // A few kilobytes of gzip could fill a server's heap.
    if (FileBytes.isGzip(bytes)) {
      throw source.error("this is compressed with gzip. Unpack it first.");
    }
    return InputFormat.DELIMITED.read(TextDecoder.decode(bytes, source), source);
  }

  /** The tables in files and folders, in order. Of several faulty files, the first is reported. */
  public static List<Table> read(List<Path> paths, Settings settings) {
    List<String> notices = new ArrayList<>();
    List<Table> tables = new ArrayList<>(readAll(files(paths, notices), settings));
    if (!notices.isEmpty()) {
      tables.set(0, AnnotatedTable.withNotices(tables.get(0), notices));
    }
    return List.copyOf(tables);
  }

  private static List<Table> readAll(List<Path> files, Settings settings) {
    if (files.size() < 2) {
      return files.isEmpty() ? List.of() : readFile(files.get(0), settings);
    }
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(files.size(), Runtime.getRuntime().availableProcessors()));
    try {
      List<Future<List<Table>>> pending = new ArrayList<>();
      for (Path file : files) {
        pending.add(threads.submit(() -> readFile(file, settings)));
      }
      List<Table> tables = new ArrayList<>();
      for (Future<List<Table>> table : pending) {
        tables.addAll(await(table));
      }
      return List.copyOf(tables);
    } finally {
      threads.shutdownNow();
    }
  }

  /** The files that {@link #read} would read, in order. */
  public static List<Path> files(List<Path> paths) {
    return files(paths, new ArrayList<>());
  }

  private static List<Path> files(List<Path> paths, List<String> notices) {
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? dataFiles(path, notices) : List.of(path)) {
        if (CompanionFiles.isRecord(file)) {
          if (paths.stream().allMatch(CompanionFiles::isRecord)) {
            throw new InputException(
                file + " is a run record, not data. 'hepgrid rerun' repeats it.");
          }
        } else if (seen.add(file.toAbsolutePath().normalize())) {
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
    List<Path> unread = new ArrayList<>();
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      // Office keeps a lock file named ~$... beside an open document.
      if (name.startsWith(".") || name.startsWith("~$") || CompanionFiles.isRecord(entry)) {
        continue;
      }
      boolean isData =
          (InputFormat.named(entry).isPresent() || AddedFormats.named(entry).isPresent())
              && !Files.isDirectory(entry)
              && !name.toLowerCase(Locale.ROOT).startsWith("readme");
      if (isData) {
        files.add(entry);
      } else {
        unread.add(entry);
      }
    }
    List<String> others = new ArrayList<>();
    for (Path entry : unread) {
      if (files.stream().noneMatch(file -> AddedFormats.isSidecar(entry, file))) {
        others.add(entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""));
      }
    }
    if (files.isEmpty()) {
      String content = others.isEmpty() ? "" : ", only " + String.join(", ", others);
      throw new InputException(
          "The folder " + folder + " holds no data files" + content + ". " + readable());
    }
    if (!others.isEmpty()) {
      notices.add("Not read in " + folder + ": " + String.join(", ", others) + ". " + readable());
    }
    return files;
  }

  private static String readable() {
    return "Hepgrid reads " + InputFormat.EXTENSIONS + AddedFormats.extensions() + " files.";
  }

  private static List<Table> readFile(Path file, Settings settings) {
    TextSource source = new TextSource(file.toString(), settings);
    try {
      Limit.FILE_BYTES.check(Files.size(file), source.name());
      Optional<InputFormat> builtIn = InputFormat.named(file);
      Optional<FileFormat> added =
          builtIn.isPresent() ? Optional.empty() : AddedFormats.named(file);
      if (added.isPresent()) {
        return AddedFormats.read(added.get(), file, settings);
      }
      InputFormat format = builtIn.orElse(InputFormat.DELIMITED);
      String text = TextDecoder.decode(FileBytes.of(file, format, source), source);
      return List.of(format.read(text, source));
    } catch (IOException e) {
      throw FileFaults.of("read", file, e);
    }
  }

  private static List<Table> await(Future<List<Table>> table) {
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
