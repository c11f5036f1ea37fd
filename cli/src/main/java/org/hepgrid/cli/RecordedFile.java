package org.hepgrid.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Notice;

/**
 * A file that a run read or wrote.
 *
 * @param role {@link #DATA}, {@link #SIDECAR}, {@link #OUTPUT}, or the key of the option it was for
 * @param path from the record's folder, with forward slashes
 * @param given as the user named it, which is how notices name it
 * @param sha256 empty for a pipe, which can be read only once
 */
record RecordedFile(String role, String path, String absolutePath, String given, String sha256) {
  static final String DATA = "data";
  static final String SIDECAR = "sidecar";
  static final String OUTPUT = "output";

  /** Every file that a request reads, each followed by its sidecars. */
  static List<RecordedFile> inputsOf(Request request, Path output) {
    List<RecordedFile> files = new ArrayList<>();
    Tables.files(request.data()).forEach(file -> files.addAll(setOf(DATA, file, output)));
    request.layers().forEach((option, file) -> files.addAll(setOf(option.key(), file, output)));
    return files;
  }

  /** A file and its sidecars, for the record beside an output. */
  static List<RecordedFile> setOf(String role, Path file, Path output) {
    if (!Files.isRegularFile(file)) {
      return List.of(new RecordedFile(role, file.toString(), file.toString(), file.toString(), ""));
    }
    return Stream.concat(
            Stream.of(of(role, file, output)),
            Tables.sidecars(file).stream().map(sidecar -> of(SIDECAR, sidecar, output)))
        .toList();
  }

  /**
   * Where it is now. Its place beside the record comes first, since a folder that was copied and
   * then edited must not pass on the strength of the original.
   */
  Optional<Path> find(Path recordFile) {
    Path beside = inRealFolder(recordFile).resolveSibling(UserPaths.of(path)).normalize();
    Path asGiven = UserPaths.of(given);
    return Stream.of(beside, UserPaths.of(absolutePath))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> Files.exists(asGiven) && inRealFolder(asGiven).equals(file) ? asGiven : file);
  }

  private static RecordedFile of(String role, Path file, Path output) {
    Path absolute = inRealFolder(file);
    Path folder = inRealFolder(output).resolveSibling(".").normalize();
    // No relative path leads from one drive to another.
    Path relative =
        absolute.startsWith(String.valueOf(folder.getRoot()))
            ? folder.relativize(absolute)
            : absolute;
    return new RecordedFile(
        role,
        relative.toString().replace(File.separatorChar, '/'),
        absolute.toString(),
        file.toString(),
        Checksums.of(file));
  }

  /** A relative path must not be taken through a linked folder, whose ".." leads elsewhere. */
  private static Path inRealFolder(Path file) {
    try {
      Path folder = file.toAbsolutePath().resolveSibling(".").toRealPath();
      return folder.resolve(String.valueOf(file.getFileName()));
    } catch (IOException e) {
      throw new InputException(
          Notice.of("folder_unreadable", "Cannot read the folder of {file}.", file.toString()), e);
    }
  }
}
