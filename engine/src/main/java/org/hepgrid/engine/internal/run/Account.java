package org.hepgrid.engine.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What became of each net or row, which are numbered from 0. One that any survey uses counts as
 * used; any other counts under the first reason given for it.
 */
public final class Account {
  private final BitSet used = new BitSet();
  private final Map<String, BitSet> leftOut = new LinkedHashMap<>();
  private final List<String> ofParts = new ArrayList<>();
  private String noun = "";
  private int total;

  /**
   * Opens the account.
   *
   * @param pluralNoun what is counted: "nets" or "rows"
   */
  public synchronized void open(String pluralNoun, int count) {
    noun = pluralNoun;
    total = count;
  }

  /** Records that an item takes part in the result. */
  public synchronized void use(int item) {
    used.set(item);
  }

  /** Records that every item takes part in the result. */
  public synchronized void useAll() {
    used.set(0, total);
  }

  /** Records why an item takes no part. */
  public synchronized void leaveOut(int item, String reason) {
    leftOut.computeIfAbsent(reason, any -> new BitSet()).set(item);
  }

  /** Adds the account of a run that was made aside, under its name. */
  public synchronized void include(String name, Account part) {
    part.lines().forEach(line -> ofParts.add(name + ": " + line));
  }

  /** The total, those used, and those left out for each reason; empty if it was never opened. */
  public synchronized List<String> lines() {
    List<String> lines = new ArrayList<>(ofParts);
    if (noun.isEmpty()) {
      return lines;
    }
    lines.add(count(total) + " " + noun + " read");
    lines.add(count(used.cardinality()) + " used");
    BitSet settled = (BitSet) used.clone();
    leftOut.forEach(
        (reason, items) -> {
          BitSet fresh = (BitSet) items.clone();
          fresh.andNot(settled);
          settled.or(fresh);
          if (!fresh.isEmpty()) {
            lines.add(count(fresh.cardinality()) + " left out: " + reason);
          }
        });
    if (settled.cardinality() != total) {
      throw new IllegalStateException(
          (total - settled.cardinality()) + " " + noun + " are not accounted for");
    }
    return lines;
  }

  /** A count with thousands separators. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
