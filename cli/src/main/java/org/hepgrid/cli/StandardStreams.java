package org.hepgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What this process's streams lead to. Linux tells; Java knows only of a console. */
final class StandardStreams {
  private StandardStreams() {}

  // System.console() is null as soon as the result goes to a file, so it is the second choice.
  @SuppressWarnings("SystemConsoleNull")
  static boolean errorIsTerminal() {
    Optional<String> target = target(2);
    return target.isPresent()
        ? target.get().startsWith("/dev/pts/") || target.get().startsWith("/dev/tty")
        : System.console() != null;
  }

  static boolean outputIsPipe() {
    return target(1).orElse("").startsWith("pipe:");
  }

  private static Optional<String> target(int descriptor) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString());
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }
}
