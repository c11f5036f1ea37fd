package org.hepgrid.engine;

import org.hepgrid.notice.Notice;

/**
 * The data or the settings cannot give a right answer. The message is for the user: it names the
 * file, line and column, or the cause, and names options as the command's flags.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Notice notice;

  /** A fault with no code of its own, which the message explains in full. */
  public InputException(String message) {
    this(Wording.uncoded(message));
  }

  /** The same, for a fault that a library reported first. */
  public InputException(String message, Throwable cause) {
    this(Wording.uncoded(message), cause);
  }

  /** The arguments are those of {@link Notice#of}. */
  public InputException(String code, String template, Object... facts) {
    this(Notice.of(code, template, facts));
  }

  /** A fault that a notice describes. */
  public InputException(Notice notice) {
    super(Wording.withFlags(notice));
    this.notice = notice;
  }

  /** The same, for a fault that a library reported first. */
  public InputException(Notice notice, Throwable cause) {
    super(Wording.withFlags(notice), cause);
    this.notice = notice;
  }

  /** The fault as data: its stable code, its facts and its place in a file. */
  public Notice notice() {
    return notice;
  }
}
