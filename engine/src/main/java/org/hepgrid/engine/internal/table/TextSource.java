package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;

/** A text that is being read: its name in messages, and what has been assumed about it so far. */
final class TextSource {
  private final String name;
  private final String lineWord;
  private final Settings settings;
  private final List<String> notices = new ArrayList<>();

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

  List<String> notices() {
    return List.copyOf(notices);
  }

  /** What a line is called here: a sheet's is a row. */
  String lineWord() {
    return lineWord;
  }

  String place(long line) {
    return lineWord + " " + line;
  }

  void checkLength(int chars, long line) {
    if (chars > Limit.FIELD_CHARS.most()) {
      throw Limit.FIELD_CHARS.exceeded(name + ", " + place(line));
    }
  }

  void notice(String assumption) {
    notices.add(name + ": " + assumption);
  }

  InputException error(String problem) {
    return new InputException(name + ": " + problem);
  }

  InputException error(long line, String problem) {
    return error(place(line), problem);
  }

  InputException error(String place, String problem) {
    return new InputException(name + ", " + place + ": " + problem);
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
