package org.hepgrid.engine.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses the folders and archives that are in one of the {@link UnreadFormats}. */
public final class UnreadContainers {
  private UnreadContainers() {}

  /** Refuses a folder or a zip archive that is such a format, or that holds nothing else. */
  public static void refuse(Collection<Path> paths) {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        refuseFolder(path);
      } else if (InputFormat.extension(path).equals(".zip")) {
        refuseZip(path);
      }
    }
  }

  private static void refuseFolder(Path folder) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    } catch (IOException e) {
      throw FileFaults.reading(folder, e);
    }
    if (entries.stream().anyMatch(entry -> InputFormat.extension(entry).equals(".gdbtable"))) {
      throw UnreadFormats.geodatabase(folder.toString(), folder.toString());
    }
    if (entries.stream()
        .anyMatch(
            entry ->
                InputFormat.named(entry).isPresent() || AddedFormats.named(entry).isPresent())) {
      return;
    }
    entries.forEach(entry -> UnreadFormats.refuseByName(entry.toString()));
  }

  private static void refuseZip(Path file) {
    Optional<String> table;
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      table =
          names.stream().anyMatch(name -> name.matches("(?i).*\\.(shp|csv)"))
              ? Optional.empty()
              : names.stream().filter(name -> name.endsWith(".gdbtable")).findFirst();
    } catch (IOException | IllegalArgumentException damaged) {
      // The archive's own reader says what is wrong with it.
      return;
    }
    if (table.isPresent()) {
      String folder = table.get().substring(0, Math.max(0, table.get().lastIndexOf('/')));
      throw UnreadFormats.geodatabase(file.toString(), "/vsizip/" + file + "/" + folder);
    }
  }
}
