package org.hepgrid.engine.internal.table;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hepgrid.engine.InputException;

/** Puts the file system's failures into words. */
final class FileFaults {
  private FileFaults() {}

  static InputException of(String verb, Path path, IOException fault) {
    String reason;
    if (fault instanceof NoSuchFileException) {
      reason = "there is no such file or folder";
    } else if (fault instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (fault instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    } else {
      reason = String.valueOf(fault.getMessage());
    }
    return new InputException("Cannot " + verb + " " + path + ": " + reason + ".", fault);
  }
}
