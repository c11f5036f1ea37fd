package org.hepgrid.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Peer programs, such as PROJ's and GDAL's, that tests compare Hepgrid with. */
public final class Programs {
  private static final int TIMEOUT_SECONDS = 120;

  private Programs() {}

  /** Where the program is on PATH. Skips the test if it is not there. */
  public static Path require(String program) {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      Path candidate = Path.of(folder, program);
      if (Files.isRegularFile(candidate) && Files.isExecutable(candidate)) {
        return candidate;
      }
    }
    return abort("needs " + program + " on PATH");
  }

  /**
   * A command's standard output. Skips the test if the program is absent, and fails it unless the
   * program exits with 0.
   */
  public static String run(String... command) {
    return runWithInput("", command);
  }

  /** As {@link #run}, with the given text on standard input. */
  public static String runWithInput(String input, String... command) {
    require(command[0]);
    try {
      // Files rather than pipes, which would block once full.
      Path folder = Files.createTempDirectory("hepgrid-program");
      Path in = folder.resolve("in");
      Path out = folder.resolve("out");
      Path err = folder.resolve("err");
      try {
        Files.writeString(in, input);
        Process process =
            new ProcessBuilder(command)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        String line = String.join(" ", command);
        if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
          process.destroyForcibly();
          fail(line + " did not end within " + TIMEOUT_SECONDS + " s");
        }
        assertEquals(0, process.exitValue(), line + ": " + text(err));
        return text(out);
      } finally {
        for (Path path : new Path[] {in, out, err, folder}) {
          Files.deleteIfExists(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
