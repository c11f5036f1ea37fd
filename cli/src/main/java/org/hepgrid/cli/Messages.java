package org.hepgrid.cli;

import java.io.PrintWriter;
import org.hepgrid.engine.Progress;
import org.hepgrid.engine.Result;
import org.hepgrid.notice.Notice;

/** Everything that goes to standard error: errors, warnings, the account of rows, and progress. */
final class Messages implements Progress {
  private static final long REDRAW_NANOS = 200_000_000;

  private final PrintWriter err;
  private boolean showsProgress;
  private long lastDrawnNanos = System.nanoTime() - REDRAW_NANOS;
  private volatile int drawnWidth;
  private volatile boolean isSilent;

  Messages(PrintWriter err, boolean isTerminal) {
    this.err = err;
    showsProgress = isTerminal;
  }

  void hideProgress() {
    showsProgress = false;
  }

  /** After Ctrl-C: ends the line of progress, and hides the faults that the clearing up causes. */
  void fallSilent() {
    isSilent = true;
    if (drawnWidth > 0) {
      err.println();
    }
  }

  @Override
  public void report(String task, double fraction) {
    show(Math.round(fraction * 100) + "% " + task);
  }

  /** Draws the progress line, on a terminal. */
  void show(String line) {
    if (isSilent || !showsProgress || System.nanoTime() - lastDrawnNanos < REDRAW_NANOS) {
      return;
    }
    clearProgress();
    err.print(line);
    err.flush();
    drawnWidth = line.length();
    lastDrawnNanos = System.nanoTime();
  }

  void clearProgress() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      err.flush();
      drawnWidth = 0;
    }
  }

  void explain(Result result) {
    clearProgress();
    result.account().forEach(this::line);
    result.notices().forEach(this::warn);
    if (!result.summary().isEmpty()) {
      line("");
      result.summary().forEach(this::line);
    }
  }

  void warn(String notice) {
    line(notice);
  }

  /** See {@link Notice#of}. */
  void notice(String code, String template, Object... facts) {
    warn(Notice.of(code, template, facts));
  }

  void warn(Notice notice) {
    line(notice.text(name -> "--" + name));
  }

  void fail(String message) {
    line("hepgrid: " + message);
  }

  void unexpected(Throwable fault) {
    fail(
        "Hepgrid itself failed: "
            + fault
            + "\nPlease report this, with the details that HEPGRID_OPTS=-Dhepgrid.trace=true shows.");
    if (Boolean.getBoolean("hepgrid.trace")) {
      fault.printStackTrace(err);
      err.flush();
    }
  }

  private void line(String text) {
    if (isSilent) {
      return;
    }
    clearProgress();
    err.println(text);
    err.flush();
  }
}
