package org.hepgrid.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A table as an earlier release would have written it: without its last columns, and without the
 * flags that a record does not mention. If its checksum is the record's, no old value has changed.
 *
 * @param width how many columns are kept
 * @param oldFlags the words that stay in the column of flags
 */
record EarlierShape(Table table, int width, Set<String> oldFlags) implements Table {
  private static final int MOST_COLUMNS_ADDED = 8;
  private static final Pattern FLAG_NAMED = Pattern.compile("[Ff]lag (\\w+)");

  /** The shape of a table that has the record's checksum, if one has. */
  static Optional<EarlierShape> matching(RunRecord record, Table table) {
    Set<String> mentioned =
        record.notices().stream()
            .flatMap(notice -> FLAG_NAMED.matcher(notice).results().map(match -> match.group(1)))
            .collect(Collectors.toSet());
    Set<String> known = Arrays.stream(Flag.values()).map(Flag::code).collect(Collectors.toSet());
    int width = table.columns().size();
    return IntStream.rangeClosed(0, Math.min(MOST_COLUMNS_ADDED, width - 1))
        .boxed()
        .flatMap(
            added ->
                Stream.of(mentioned, known)
                    .map(flags -> new EarlierShape(table, width - added, flags)))
        .filter(shape -> Checksums.of(shape).equals(record.tableSha256()))
        .findFirst();
  }

  List<String> addedColumns() {
    return table.columns().subList(width, table.columns().size());
  }

  /** The flags that the table has and the run had not. */
  Set<String> addedFlags() {
    return !columns().contains("flags")
        ? Set.of()
        : IntStream.range(0, size())
            .mapToObj(row -> table.text(row, "flags"))
            .flatMap(EarlierShape::words)
            .filter(word -> !keeps(word))
            .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public List<String> columns() {
    return table.columns().subList(0, width);
  }

  @Override
  public Class<?> type(int column) {
    return table.type(column);
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    Object value = table.value(row, column);
    return value instanceof String flags && table.columns().get(column).equals("flags")
        ? words(flags).filter(this::keeps).collect(Collectors.joining(";"))
        : value;
  }

  @Override
  public boolean isLayer() {
    return table.isLayer();
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    return table.geometry(row);
  }

  @Override
  public Optional<String> crs() {
    return table.crs();
  }

  private boolean keeps(String word) {
    return oldFlags.contains(word);
  }

  private static Stream<String> words(String flags) {
    return Stream.of(flags.split(";", -1)).filter(word -> !word.isEmpty());
  }
}
