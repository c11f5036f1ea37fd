package org.hepgrid.engine.internal.table;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A hidden folder beside a target, in which a file and its sidecars are written first. If the JVM
 * is stopped, as by Ctrl-C, the folder is removed; a publishing that has begun ends first.
 */
final class StagingFolder implements AutoCloseable {
  private static final String STOPPING = "the program is stopping";
  private static final int REMOVAL_TRIES = 10;

  private final Path target;
  private final Path folder;
  private final Path fresh;
  private final Thread onShutdown = new Thread(this::abandon);
  private boolean holdsOldFiles;
  private boolean isAbandoned;

  private StagingFolder(Path target) {
    this.target = target.toAbsolutePath();
    folder = this.target.resolveSibling(".hepgrid-" + Long.toHexString(new Random().nextLong()));
    fresh = folder.resolve("new");
  }

  static StagingFolder beside(Path target) throws IOException {
    StagingFolder draft = new StagingFolder(target);
    draft.open();
    return draft;
  }

  /** The hook comes before the folder, so that no moment is left unguarded. */
  private synchronized void open() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException e) {
      throw new IOException(STOPPING, e);
    }
    try {
      Files.createDirectory(folder);
      Files.createDirectory(fresh);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  Path file() {
    return fresh.resolve(target.getFileName());
  }

  /** Moves the files into place, the main one last. If a move fails, the old files come back. */
  synchronized void publish() throws IOException {
    if (isAbandoned) {
      throw new IOException(STOPPING);
    }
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

  @Override
  public synchronized void close() throws IOException {
    try {
      remove();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onShutdown);
      } catch (IllegalStateException stopping) {
        isAbandoned = true;
      }
    }
  }

  private synchronized void abandon() {
    isAbandoned = true;
    for (int tries = 1; ; tries++) {
      try {
        remove();
        return;
      } catch (IOException | UncheckedIOException e) {
        // The writer is still running, and may add or drop a file while the folder is emptied.
        if (tries == REMOVAL_TRIES) {
          throw new IllegalStateException("Cannot remove " + folder, e);
        }
      }
    }
  }

  /** Removes the folder, unless old files could not be put back. */
  private void remove() throws IOException {
    if (holdsOldFiles || !Files.exists(folder)) {
      return;
    }
    try (Stream<Path> left = Files.walk(folder)) {
      for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
