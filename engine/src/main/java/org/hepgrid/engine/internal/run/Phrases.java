package org.hepgrid.engine.internal.run;

import java.util.Collection;
import java.util.stream.Collectors;
import org.hepgrid.notice.internal.Account;

/** Wording that several messages share. */
public final class Phrases {
  private static final int MOST_NAMED = 12;

  private Phrases() {}

  /** The first few items, and how many more there are. */
  public static String some(Collection<String> items) {
    String named = items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    int more = items.size() - MOST_NAMED;
    return more > 0 ? named + " and " + Account.count(more) + " more" : named;
  }
}
