package org.hepgrid.engine.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the totals and averages among a table's stations. A word alone is not enough: a station may
 * be named Max, and "total" may be one of each tow's stages.
 */
final class SummaryRows {
  private static final String PLAIN_WORDS =
      "(?:grand |sub-? ?)?totals?|sums?|means?|averages?|avg|median|overall|summary|std ?dev|stdev"
          + "|standard (?:deviation|error)|summe|gesamt\\p{L}*|insgesamt|mittelwert|durchschnitt"
          + "|totale|totales|totaux|totaal|totalt|somme|suma|summa|soma|somma|moyenne|promedio"
          + "|gemiddelde?|gjennomsnitt|gennemsnit|medelvärde|samtals|meðaltal|yhteensä|keskiarvo"
          + "|razem|średnia|toplam|ortalama|итого|всего|сумма|среднее|σύνολο|合計|合计|総計|总计"
          + "|平均|합계|평균";
  private static final Pattern PLAIN =
      Pattern.compile("(?:.*[^\\p{L}])?(?:" + PLAIN_WORDS + ")(?:[^\\p{L}].*)?");
  // These mean a sum, and are names of places too.
  private static final Pattern LEADING =
      Pattern.compile("\\P{L}*(?!s[ou]mm?a|somme)(?:" + PLAIN_WORDS + ")(\\P{L}*$|\\P{L}.*)");
  private static final Pattern DOUBTFUL =
      Pattern.compile(
          "(?:m[ée]dia|mittel|tot|ave|av|all(?: stations)?|min(?:imum)?|max(?:imum)?|count|n|sd|se"
              + "|std|cv|var(?:iance)?|σ|∑|計)[ .:=]*");
  private static final int LONGEST_LABEL = 40;
  private static final int MOST_CLOSING_ROWS = 12;
  private static final int LONGEST_GROUP = 10_000;

  private final PackedCells cells;
  private final int[] positions;
  private final int label;
  private final BitSet gone;

  private SummaryRows(PackedCells cells, int[] positions, int label, BitSet gone) {
    this.cells = cells;
    this.positions = positions;
    this.label = label;
    this.gone = (BitSet) gone.clone();
  }

  /** Whether a cell says that its row is a total or an average. */
  static boolean namesOne(String cell) {
    return cell.length() <= LONGEST_LABEL && PLAIN.matcher(cell.toLowerCase(Locale.ROOT)).matches();
  }

  /** The summaries among the rows that are not comments. */
  static BitSet find(PackedCells cells, List<String> header, BitSet comments, TextSource source) {
    List<String> headings = header.subList(0, Math.min(header.size(), cells.width));
    List<String> keys = headings.stream().map(ColumnNames::key).toList();
    int label =
        IntStream.range(0, keys.size())
            .filter(at -> Role.ID.names().contains(keys.get(at)) || keys.get(at).equals("station"))
            .findFirst()
            .orElse(0);
    SummaryRows rows =
        new SummaryRows(cells, PositionHeadings.find(headings, source.settings()), label, comments);
    if (rows.positions.length == 0) {
      rows.underNumbers();
    } else {
      rows.withoutPositions();
      rows.withPositions();
      rows.unnamed();
    }
    rows.gone.andNot(comments);
    return rows.gone;
  }

  /** In a table of years or ages, the words that close its first column. */
  private void underNumbers() {
    int last = last();
    while (last > 0 && namesOne(cells.get(last, 0))) {
      last = gone.previousClearBit(last - 1);
    }
    if (last >= 0
        && last < last()
        && IntStream.rangeClosed(0, last)
            .allMatch(row -> gone.get(row) || startsAsNumber(row, 0))) {
      gone.set(last + 1, cells.rows);
    }
  }

  private void withoutPositions() {
    BitSet found = new BitSet();
    for (int row = 0; row < cells.rows; row++) {
      if (!isPlaced(row) && !gone.get(row) && (hasWord(row) || isDoubtful(row))) {
        found.set(row);
      }
    }
    takeUnlessAll(found);
  }

  /** A spreadsheet averages the positions with the rest. */
  private void withPositions() {
    BitSet found = new BitSet();
    for (int row = 0; row < cells.rows; row++) {
      if (!gone.get(row) && (isNamed(row, label) || (label > 0 && isNamed(row, 0)))) {
        found.set(row);
      }
    }
    int closing = cells.rows;
    while (closing > 0
        && cells.rows - closing < MOST_CLOSING_ROWS
        && (gone.get(closing - 1) || found.get(closing - 1) || isDoubtful(closing - 1))) {
      closing--;
    }
    if (repeatsAStation(found, closing)) {
      return;
    }
    BitSet named = (BitSet) found.clone();
    for (int row = named.nextSetBit(0); row >= 0; row = named.nextSetBit(row + 1)) {
      boolean atAnEnd = row == 0 || row >= closing;
      found.set(row, isBareWord(row, atAnEnd) || sumsUpPositions(row, named));
    }
    for (int row = gone.nextClearBit(closing); row < cells.rows; row = gone.nextClearBit(row + 1)) {
      if (found.nextSetBit(closing) >= 0
          || (isStatistic(row, positions[0], closing, true)
              && isStatistic(row, positions[1], closing, true)
              && agreesThroughout(row, closing, true))) {
        found.set(row);
      }
    }
    takeUnlessAll(found);
  }

  /** A last row under no word that we know, or under none, shows itself by its numbers. */
  private void unnamed() {
    int row = last();
    if (row < 2) {
      return;
    }
    boolean unplaced = !startsAsNumber(row, positions[0]) && !startsAsNumber(row, positions[1]);
    boolean aloneUnlabelled =
        cells.get(row, label).isEmpty()
            && IntStream.range(0, row).noneMatch(other -> cells.get(other, label).isEmpty());
    if ((unplaced || aloneUnlabelled) && agreesThroughout(row, row, false)) {
      gone.set(row);
    }
  }

  /** Whether a label is such a word alone, or at an end of the table starts with one. */
  private boolean isBareWord(int row, boolean atAnEnd) {
    String text = cells.get(row, isNamed(row, label) ? label : 0).toLowerCase(Locale.ROOT);
    Matcher word = LEADING.matcher(text);
    return word.matches()
        && (atAnEnd || word.group(1).chars().noneMatch(Character::isLetterOrDigit));
  }

  /** Whether a row's position is the sum or the mean of those of some rows just above it. */
  private boolean sumsUpPositions(int row, BitSet named) {
    DoubleSummaryStatistics first = new DoubleSummaryStatistics();
    DoubleSummaryStatistics second = new DoubleSummaryStatistics();
    for (int above = row - 1; above >= Math.max(0, row - LONGEST_GROUP); above--) {
      if (!gone.get(above) && !named.get(above)) {
        first.accept(number(above, positions[0]));
        second.accept(number(above, positions[1]));
        if (isSumOrMean(row, positions[0], first) && isSumOrMean(row, positions[1], second)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean repeatsAStation(BitSet found, int closing) {
    if (found.previousSetBit(closing - 1) < 0) {
      return false;
    }
    Set<String> stations = new HashSet<>();
    IntStream.range(0, cells.rows)
        .filter(row -> !found.get(row) && !gone.get(row))
        .forEach(row -> stations.add(place(row)));
    return found.stream().anyMatch(row -> row < closing && stations.contains(place(row)));
  }

  /** Whether each number of a row sums up its column, and some column had anything to sum up. */
  private boolean agreesThroughout(int row, int end, boolean orExtreme) {
    boolean any = false;
    for (int column = 0; column < cells.width; column++) {
      if (Double.isFinite(number(row, column)) && above(column, end).length > 1) {
        if (!isStatistic(row, column, end, orExtreme)) {
          return false;
        }
        any |= Arrays.stream(above(column, end)).distinct().count() > 1;
      }
    }
    return any;
  }

  private boolean isStatistic(int row, int column, int end, boolean orExtreme) {
    DoubleSummaryStatistics others = Arrays.stream(above(column, end)).summaryStatistics();
    double value = number(row, column);
    return isSumOrMean(row, column, others)
        || (orExtreme
            && others.getCount() > 1
            && (value == others.getMin() || value == others.getMax()));
  }

  private boolean isSumOrMean(int row, int column, DoubleSummaryStatistics others) {
    String cell = cells.get(row, column).replace(',', '.');
    int decimals = cell.indexOf('.') < 0 ? 0 : cell.length() - cell.indexOf('.') - 1;
    double value = number(row, column);
    // A whole number must be exact, or any small count would pass for a rounded mean.
    double rounding = (decimals == 0 ? 0 : 0.5 * Math.pow(10, -decimals)) + 1e-9 * Math.abs(value);
    return others.getCount() > 1
        && (Math.abs(value - others.getSum()) <= rounding
            || Math.abs(value - others.getAverage()) <= rounding);
  }

  private double[] above(int column, int end) {
    return IntStream.range(0, end)
        .filter(row -> !gone.get(row))
        .mapToDouble(row -> number(row, column))
        .filter(Double::isFinite)
        .toArray();
  }

  /** A word that every row has is what the rows are, as in a table of means. */
  private void takeUnlessAll(BitSet found) {
    if (found.cardinality() + gone.cardinality() < cells.rows) {
      gone.or(found);
    }
  }

  /** Whether a row has such a word where a label would stand. */
  private boolean hasWord(int row) {
    for (int column = 0; column < cells.width; column++) {
      if (isNamed(row, column) && (column == label || column == 0 || isFirstFilled(row, column))) {
        return true;
      }
    }
    return false;
  }

  private boolean isFirstFilled(int row, int column) {
    return IntStream.range(0, column).allMatch(before -> cells.get(row, before).isEmpty())
        || column == positions[0]
        || column == positions[1];
  }

  private boolean isNamed(int row, int column) {
    int from = cells.from(row, column);
    int to = cells.to(row, column);
    int letters = 0;
    for (int at = from; at < to; at++) {
      char c = cells.buffer.charAt(at);
      letters += c > '~' ? 2 : Character.isLetter(c) ? 1 : 0;
    }
    // Most labels are codes with a letter or two, and need no search.
    return letters > 2 && namesOne(cells.get(row, column));
  }

  private boolean isDoubtful(int row) {
    return DOUBTFUL.matcher(cells.get(row, label).toLowerCase(Locale.ROOT)).matches();
  }

  private boolean isPlaced(int row) {
    return startsAsNumber(row, positions[0]) && startsAsNumber(row, positions[1]);
  }

  /** A position may start with a sign or with the letter of its hemisphere. */
  private boolean startsAsNumber(int row, int column) {
    int from = cells.from(row, column);
    for (int at = from; at < Math.min(cells.to(row, column), from + 3); at++) {
      if (CellText.isDigit(cells.buffer.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private String place(int row) {
    return cells.get(row, positions[0]) + " " + cells.get(row, positions[1]);
  }

  private double number(int row, int column) {
    return Numbers.parse(cells.get(row, column).replace(',', '.'));
  }

  private int last() {
    return cells.rows == 0 ? -1 : gone.previousClearBit(cells.rows - 1);
  }
}
