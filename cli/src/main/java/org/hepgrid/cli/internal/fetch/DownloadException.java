package org.hepgrid.cli.internal.fetch;

import org.hepgrid.notice.Notice;

/** The server or the network did not give a table. The message is for the user. */
public final class DownloadException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Notice notice;

  DownloadException(Notice notice, Throwable cause) {
    super(notice.toString(), cause);
    this.notice = notice;
  }

  /** The failure as data. */
  public Notice notice() {
    return notice;
  }
}
