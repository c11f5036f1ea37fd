package org.hepgrid.notice.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.notice.Notice;

/**
 * What became of each net or row, which are numbered from 0. One that any survey uses counts as
 * used; any other counts under the first reason given for it. Thread-safe.
 */
public final class Account {
  private final BitSet used = new BitSet();
  private final Map<Notice, BitSet> leftOut = new LinkedHashMap<>();
  private final List<Notice> ofParts = new ArrayList<>();
  private final Map<Integer, Integer> leaderOfItem = new HashMap<>();
  private final Map<Notice, Map<Notice, Integer>> unread = new LinkedHashMap<>();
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

  /** Records why an item takes no part; the reason is a clause. */
  public synchronized void leaveOut(int item, Notice reason) {
    leftOut.computeIfAbsent(reason, any -> new BitSet()).set(item);
  }

  /** The same, with the arguments of {@link Notice#of}. */
  public void leaveOut(int item, String code, String template, Object... facts) {
    leaveOut(item, Notice.of(code, template, facts));
  }

  /** Records that an item was added into another, and so is used or left out with it. */
  public synchronized void attach(int item, int leader) {
    leaderOfItem.put(item, leader);
  }

  /**
   * Records rows that a reader left out before any was numbered.
   *
   * @param origin what the reader said of them; they count once however often it is entered
   */
  public synchronized void leaveOutUnread(Notice origin, Notice reason, int rows) {
    unread.computeIfAbsent(reason, any -> new LinkedHashMap<>()).put(origin, rows);
  }

  /** Adds the account of a computation that was made aside, under its name. */
  public synchronized void include(String name, Account part) {
    part.lines().forEach(line -> ofParts.add(line.under(name)));
  }

  /** The total, those used, and those left out for each reason; empty if it was never opened. */
  public synchronized List<Notice> lines() {
    List<Notice> lines = new ArrayList<>(ofParts);
    if (noun.isEmpty()) {
      return lines;
    }
    int unreadRows = unread.values().stream().mapToInt(Account::sum).sum();
    lines.add(Notice.of("account_read", "{count:,d} {items} read", total + unreadRows, noun));
    BitSet settled = withAttached(used);
    lines.add(Notice.of("account_used", "{count:,d} used", settled.cardinality()));
    leftOut.forEach(
        (reason, items) -> {
          BitSet fresh = withAttached(items);
          fresh.andNot(settled);
          settled.or(fresh);
          if (!fresh.isEmpty()) {
            lines.add(leftOutLine(fresh.cardinality(), reason));
          }
        });
    unread.forEach((reason, rows) -> lines.add(leftOutLine(sum(rows), reason)));
    if (settled.cardinality() != total) {
      throw new IllegalStateException(
          (total - settled.cardinality()) + " " + noun + " are not accounted for");
    }
    return lines;
  }

  /** All the lines as one clause, for the error of a run that has nothing left to use. */
  public Notice inOneLine() {
    return lines().stream()
        .reduce((earlier, next) -> Notice.of("account_lines", "{earlier}; {next}", earlier, next))
        .orElseGet(() -> Notice.of("account_empty", "nothing was read"));
  }

  private BitSet withAttached(BitSet items) {
    BitSet all = (BitSet) items.clone();
    leaderOfItem.forEach((item, leader) -> all.set(item, items.get(leader)));
    return all;
  }

  private static Notice leftOutLine(int count, Notice reason) {
    return Notice.of("account_left_out", "{count:,d} left out: {reason}", count, reason);
  }

  private static int sum(Map<Notice, Integer> rows) {
    return rows.values().stream().mapToInt(Integer::intValue).sum();
  }
}
