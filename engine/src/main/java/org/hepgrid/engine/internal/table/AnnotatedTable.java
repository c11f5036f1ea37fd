package org.hepgrid.engine.internal.table;

import java.util.List;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Notice;

/** A table with what its reader assumed and what the user has said of its columns. */
final class AnnotatedTable extends ForwardingTable {
  private final Table table;
  private final List<Notice> notices;
  private final ColumnMapping mapping;

  private AnnotatedTable(Table table, List<Notice> notices, ColumnMapping mapping) {
    this.table = bare(table);
    this.notices = notices;
    this.mapping = mapping;
  }

  /** The table with these notices before its own. */
  static Table withNotices(Table table, List<Notice> earlier) {
    if (earlier.isEmpty()) {
      return table;
    }
    List<Notice> notices =
        Stream.concat(earlier.stream(), table.typedNotices().stream()).distinct().toList();
    return new AnnotatedTable(table, notices, mappingOf(table));
  }

  static Table withMapping(Table table, ColumnMapping mapping) {
    return new AnnotatedTable(table, table.typedNotices(), mapping);
  }

  static ColumnMapping mappingOf(Table table) {
    return table instanceof AnnotatedTable annotated ? annotated.mapping : ColumnMapping.NONE;
  }

  /** The table without its annotations. */
  static Table bare(Table table) {
    return table instanceof AnnotatedTable annotated ? annotated.table : table;
  }

  /** The table as its reader made it, under every view of ours. */
  static Table asRead(Table table) {
    return bare(table) instanceof TypedTable typed ? asRead(typed.delegate()) : bare(table);
  }

  @Override
  protected Table delegate() {
    return table;
  }

  @Override
  public List<String> notices() {
    return notices.stream().map(notice -> notice.text(name -> "--" + name)).toList();
  }

  @Override
  public List<Notice> typedNotices() {
    return notices;
  }
}
