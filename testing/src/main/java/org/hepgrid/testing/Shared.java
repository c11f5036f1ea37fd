package org.hepgrid.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of survey data and reference results, named by {@code -Dhepgrid.shared=DIR}. */
public final class Shared {
  private Shared() {}

  /**
   * The folder, as an absolute path. Skips the test if none was named, and fails it if the one
   * named is not there, so that a mistyped path does not pass as a green build.
   */
  public static Path folder() {
    String named = System.getProperty("hepgrid.shared", "");
    assumeFalse(named.isBlank(), "needs the shared folder: pass -Dhepgrid.shared=DIR");
    Path folder =
        Path.of(System.getProperty("hepgrid.startFolder", "")).resolve(named).toAbsolutePath();
    assertTrue(Files.isDirectory(folder), "hepgrid.shared is not a folder: " + folder);
    return folder;
  }
}
