package org.hepgrid.notice.internal;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;

/**
 * Where a computation writes what it has to say: notices, the account of rows, and progress. It
 * holds no parameter, so nothing in it can change a number. Thread-safe.
 */
public final class Journal {
  private final ObjDoubleConsumer<String> listener;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private final Set<Flag> flagsOfEveryResult = EnumSet.noneOf(Flag.class);
  private final Account account = new Account();
  private String task = "Reading";
  private double fraction;

  /** The listener hears the task and the share that is done, and may throw to stop the work. */
  public Journal(ObjDoubleConsumer<String> listener) {
    this.listener = listener;
  }

  /** A journal with no listener. */
  public Journal() {
    this((anyTask, anyFraction) -> {});
  }

  /** Tells the user something, once however often it is said. */
  public synchronized void notice(Notice notice) {
    notices.add(notice);
  }

  /** The same, with the arguments of {@link Notice#of}. */
  public void notice(String code, String template, Object... facts) {
    notice(Notice.of(code, template, facts));
  }

  /** Tells the user of a doubt that bears on every result, each of which then carries a flag. */
  public synchronized void flagEveryResult(Flag flag, Notice notice) {
    flagsOfEveryResult.add(flag);
    notices.add(notice.explaining(flag));
  }

  /** The notices so far, in order. */
  public synchronized List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** The flags given to {@link #flagEveryResult} so far. */
  public synchronized Set<Flag> flagsOfEveryResult() {
    return EnumSet.copyOf(flagsOfEveryResult);
  }

  /** What became of each net or row. */
  public Account account() {
    return account;
  }

  /** An empty journal whose work stops when this one's does. */
  public Journal aside() {
    return new Journal((ownTask, ownFraction) -> heartbeat());
  }

  /** Reports progress. */
  public synchronized void progress(String newTask, double newFraction) {
    task = newTask;
    fraction = Math.max(fraction, newFraction);
    heartbeat();
  }

  /** Gives the listener a chance to stop the work. */
  public synchronized void heartbeat() {
    listener.accept(task, fraction);
  }
}
