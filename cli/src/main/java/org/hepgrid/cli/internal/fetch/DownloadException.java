package org.hepgrid.cli.internal.fetch;

/** The server or the network did not give a table. The message is for the user. */
public final class DownloadException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DownloadException(String message, Throwable cause) {
    super(message, cause);
  }
}
