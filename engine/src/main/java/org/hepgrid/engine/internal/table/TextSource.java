package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/** A text that is being read: its name in messages, and what has been assumed about it so far. */
final class TextSource {
  private final String name;
  private final String lineWord;
  private final Settings settings;
  private final List<Notice> notices = new ArrayList<>();

  TextSource(String name, Settings settings) {
    this(name, settings, "line");
  }

  TextSource(String name, Settings settings, String lineWord) {
    this.lineWord = lineWord;
    this.name = name;
    this.settings = settings;
  }

  String name() {
    return name;
  }

  Settings settings() {
    return settings;
  }

  /** The finished table, with what was assumed in reading it. */
  Table annotate(Table table) {
    return AnnotatedTable.withNotices(table, notices);
  }

  /** What a line is called here: a sheet's is a row. */
  String lineWord() {
    return lineWord;
  }

  String place(long line) {
    return lineWord + " " + line;
  }

  Location whole() {
    return new Location(name, "", "");
  }

  Location at(long line) {
    return new Location(name, place(line), "");
  }

  void checkLength(int chars, long line) {
    if (chars > Limit.FIELD_CHARS.most()) {
      throw Limit.FIELD_CHARS.exceeded(at(line));
    }
  }

  void notice(String code, String template, Object... facts) {
    add(Notice.of(code, template, facts));
  }

  void add(Notice assumption) {
    notices.add(assumption.under(whole()));
  }

  InputException error(String code, String template, Object... facts) {
    return new InputException(Notice.of(code, template, facts).under(whole()));
  }

  InputException error(long line, String code, String template, Object... facts) {
    return new InputException(Notice.of(code, template, facts).under(at(line)));
  }

  /** The number of line ends, of any system's kind, in a stretch of text. */
  static int lineEnds(CharSequence text, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c == '\r' || (c == '\n' && (at == 0 || text.charAt(at - 1) != '\r'))) {
        count++;
      }
    }
    return count;
  }
}
