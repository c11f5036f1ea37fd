package org.hepgrid.engine;

/**
 * The data or the settings cannot give a right answer. The message is for the user: it names the
 * file, line and column, or the cause.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault that the message explains in full. */
  public InputException(String message) {
    super(message);
  }

  /** A fault that a library reported first. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
