package org.hepgrid.estimate;

import java.util.List;
import org.hepgrid.notice.Notice;

/**
 * The estimates of a series, with what the user should know before using them.
 *
 * @param surveys in the order given, but for any that has no usable tow
 * @param notices warnings, and the guesses that were made
 * @param account the tows given, those used, and those left out for each reason
 * @param <E> the kind of estimate
 */
public record Estimates<E>(List<E> surveys, List<Notice> notices, List<Notice> account) {
  /** Copies the lists. */
  public Estimates {
    surveys = List.copyOf(surveys);
    notices = List.copyOf(notices);
    account = List.copyOf(account);
  }
}
