package org.hepgrid.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.jspecify.annotations.Nullable;

/** Where results go. A write that fails is never passed over. */
final class StandardOutput {

  /** Standard output took no more. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean isProcessOutput;

    private Failure(@Nullable IOException cause, boolean isProcessOutput) {
      super(cause == null ? "the write failed" : cause.getMessage(), cause);
      this.isProcessOutput = isProcessOutput;
    }

    /** Whether the reader had enough, as {@code head} does. */
    boolean isClosedPipe() {
      // The system may have translated "Broken pipe".
      return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
          || (isProcessOutput && StandardStreams.outputIsPipe());
    }
  }

  private final Writer out;
  private final boolean isProcessOutput;

  StandardOutput(Writer out) {
    this(out, false);
  }

  private StandardOutput(Writer out, boolean isProcessOutput) {
    this.out = out;
    this.isProcessOutput = isProcessOutput;
  }

  /** This process's own, in UTF-8. Not System.out, which hides a failed write. */
  static StandardOutput ofProcess() {
    return new StandardOutput(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8),
        true);
  }

  void print(String text) {
    try {
      out.write(text);
      out.flush();
    } catch (IOException e) {
      throw new Failure(e, isProcessOutput);
    }
    check();
  }

  void printCsv(Table table) {
    try {
      Tables.writeCsv(table, out);
    } catch (UncheckedIOException e) {
      throw new Failure(e.getCause(), isProcessOutput);
    }
    check();
  }

  private void check() {
    if (out instanceof PrintWriter printer && printer.checkError()) {
      throw new Failure(null, isProcessOutput);
    }
  }
}
