package org.hepgrid.notice;

/** The data or the parameters given to the library cannot give a right answer. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Notice notice;

  /** The arguments are those of {@link Notice#of}. */
  public DataException(String code, String template, Object... facts) {
    this(Notice.of(code, template, facts));
  }

  /** A fault that a notice describes. */
  public DataException(Notice notice) {
    super(notice.toString());
    this.notice = notice;
  }

  /** The cause, with its stable code and its facts. */
  public Notice notice() {
    return notice;
  }
}
