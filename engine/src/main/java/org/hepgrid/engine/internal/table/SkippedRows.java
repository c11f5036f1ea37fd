package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Account;

/** The rows below a header that are no part of the table: comments, totals and averages. */
public final class SkippedRows {
  private final List<Long> comments = new ArrayList<>();
  private final List<Long> summaries = new ArrayList<>();
  private final BitSet marked = new BitSet();

  /** Counts, in a run's account, the rows that a table's reader left out. */
  public static void enter(Table table, Account account) {
    for (Notice notice : table.typedNotices()) {
      if (notice.code().equals("comment_rows_skipped")) {
        enter(notice, Notice.of("row_commented_out", "commented out"), account);
      } else if (notice.code().equals("summary_rows_skipped")) {
        enter(notice, Notice.of("row_is_summary", "a total or an average of other rows"), account);
      }
    }
  }

  private static void enter(Notice skipped, Notice reason, Account account) {
    List<?> places = (List<?>) Objects.requireNonNull(skipped.facts().get("places"));
    account.leaveOutUnread(skipped, reason, places.size());
  }

  /** Records a comment that does not have the table's fields. */
  void comment(long line) {
    comments.add(line);
  }

  /** Records a total that does not have the table's fields. */
  void summary(long line) {
    summaries.add(line);
  }

  /** Records that a whole row starts with a comment's mark. */
  void mark(int row) {
    marked.set(row);
  }

  /** The cells without those rows, which a notice names. The lines move up with their rows. */
  PackedCells takeFrom(PackedCells cells, int[] lineOfRow, TextLayout layout, TextSource source) {
    // Where every row has the mark, it is part of a label such as #12.
    if (marked.cardinality() == cells.rows) {
      marked.clear();
    }
    BitSet gone = SummaryRows.find(cells, layout.header(), marked, source);
    gone.stream().forEach(row -> summaries.add((long) lineOfRow[row]));
    marked.stream().forEach(row -> comments.add((long) lineOfRow[row]));
    gone.or(marked);
    if (!comments.isEmpty()) {
      source.notice(
          "comment_rows_skipped", "left out as commented out: {places}.", places(comments, source));
    }
    if (!summaries.isEmpty()) {
      source.notice(
          "summary_rows_skipped",
          "left out as a total or an average: {places}. If that is a station, give it another name.",
          places(summaries, source));
    }
    if (gone.isEmpty()) {
      return cells;
    }
    int kept = 0;
    for (int row = gone.nextClearBit(0); row < cells.rows; row = gone.nextClearBit(row + 1)) {
      lineOfRow[kept++] = lineOfRow[row];
    }
    return cells.without(gone);
  }

  private static List<String> places(List<Long> lines, TextSource source) {
    return lines.stream().sorted().map(source::place).toList();
  }
}
