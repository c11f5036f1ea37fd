package org.hepgrid.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/** Checks on the paths that a user types. */
final class UserPaths {
  private UserPaths() {}

  static Path of(String text) {
    // An unset shell variable would otherwise stand for the working folder.
    if (text.isEmpty()) {
      throw new InputException("empty_file_name", "A file's name is empty.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          Notice.of(
              "bad_file_name",
              "'{name}' cannot be a file's name here. For letters outside ASCII, use a UTF-8 locale.",
              text),
          e);
    }
  }

  /** Refuses an output that is an input, or a file in an input folder, under any name or link. */
  static void refuseOverwriting(Path output, Collection<Path> inputs) {
    refuseOverwriting(CommandSpecs.OUT, output, inputs);
  }

  /** The same, for the output that another flag names. */
  static void refuseOverwriting(String flag, Path output, Collection<Path> inputs) {
    if (!Files.exists(output)) {
      return;
    }
    for (Path input : inputs) {
      try {
        if (Files.isDirectory(input) ? holds(input, output) : isSame(input, output)) {
          throw new InputException(
              "would_overwrite_input",
              "{flag} {file} would overwrite an input. Choose another name or folder.",
              flag,
              output.toString());
        }
      } catch (IOException e) {
        throw unreadable(input, e);
      }
    }
  }

  static boolean areSame(Path file, Path existing) {
    try {
      return isSame(file, existing);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Refuses an output whose name would hide it from every reader. */
  static void refuseRecordName(String flag, Path output) {
    if (output.toString().endsWith(Tables.recordOf(Path.of("")).toString())) {
      throw new InputException(
          "named_like_record",
          "{flag} {file} is named like a run record. Choose another name.",
          flag,
          output.toString());
    }
  }

  static Location location(Path file) {
    return new Location(file.toString(), "", "");
  }

  static InputException unreadable(Path file, IOException fault) {
    return new InputException(
        Notice.of(
            "cannot_read",
            "Cannot read {file}: {reason}.",
            location(file),
            String.valueOf(fault.getMessage())),
        fault);
  }

  private static boolean holds(Path folder, Path file) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (isSame(entry, file)) {
          return true;
        }
      }
      return false;
    }
  }

  private static boolean isSame(Path input, Path output) throws IOException {
    return Files.exists(input) && Files.isSameFile(input, output);
  }
}
