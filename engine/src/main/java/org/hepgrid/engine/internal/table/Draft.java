package org.hepgrid.engine.internal.table;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A hidden folder beside a target, in which a file and its sidecars are written first. */
final class Draft implements AutoCloseable {
  private final Path target;
  private final Path folder;
  private final Path fresh;
  private boolean holdsOldFiles;

  Draft(Path target) throws IOException {
    this.target = target.toAbsolutePath();
    folder =
        Files.createTempDirectory(Objects.requireNonNull(this.target.getParent()), ".hepgrid-");
    fresh = Files.createDirectory(folder.resolve("new"));
  }

  Path file() {
    return fresh.resolve(target.getFileName());
  }

  /** Moves the files into place, the main one last. If a move fails, the old files come back. */
  void publish() throws IOException {
    List<Path> sidecars = new ArrayList<>(entries(fresh));
    sidecars.remove(file());
    if (sidecars.isEmpty() && replaced().stream().allMatch(target::equals)) {
      Files.move(file(), target, ATOMIC_MOVE);
      return;
    }
    List<Path> setAside = new ArrayList<>();
    List<Path> placed = new ArrayList<>();
    Path old = Files.createDirectory(folder.resolve("old"));
    List<Path> replaced = replaced();
    holdsOldFiles = true;
    try {
      for (Path file : replaced) {
        setAside.add(Files.move(file, old.resolve(file.getFileName()), ATOMIC_MOVE));
      }
      for (Path sidecar : sidecars) {
        placed.add(Files.move(sidecar, target.resolveSibling(sidecar.getFileName()), ATOMIC_MOVE));
      }
      Files.move(file(), target, ATOMIC_MOVE);
    } catch (IOException e) {
      for (Path file : placed) {
        Files.delete(file);
      }
      for (Path file : setAside) {
        Files.move(file, target.resolveSibling(file.getFileName()), ATOMIC_MOVE);
      }
      holdsOldFiles = false;
      throw e;
    }
    holdsOldFiles = false;
  }

  /** An old index or projection that stayed would be taken for the new file's. */
  private List<Path> replaced() throws IOException {
    return entries(Objects.requireNonNull(target.getParent())).stream()
        .filter(Files::isRegularFile)
        .filter(
            entry ->
                Files.exists(fresh.resolve(entry.getFileName()))
                    || AddedFormats.isSidecar(entry, target))
        .toList();
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** Removes the folder, unless old files could not be put back. */
  @Override
  public void close() throws IOException {
    if (holdsOldFiles) {
      return;
    }
    try (Stream<Path> left = Files.walk(folder)) {
      for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
