package org.hepgrid.formats.internal.prj;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** {@code KEYWORD["value",1,CHILD[…]]}. Faults raise {@link IllegalArgumentException}. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final int MOST_LEVELS = 32;

  static WktNode parse(String text) {
    Scanner scanner = new Scanner(text);
    return scanner.node(scanner.word(), 0);
  }

  /** The letters and digits of a name, in lower case. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    try {
      return new BigDecimal(values.get(index)).doubleValue();
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("its " + keyword + " lacks a number", e);
    }
  }

  boolean is(String... keywords) {
    return List.of(keywords).contains(keyword);
  }

  List<WktNode> all(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  Optional<WktNode> find(String... keywords) {
    return all(keywords).stream().findFirst();
  }

  WktNode require(String... keywords) {
    return find(keywords)
        .orElseThrow(() -> new IllegalArgumentException("it has no " + keywords[0]));
  }

  /** The node's own unit in metres or radians, which WKT2 may put on the axes. */
  Optional<Double> unit() {
    return find("UNIT", "LENGTHUNIT", "ANGLEUNIT")
        .map(unit -> unit.number(1))
        .or(() -> find("AXIS").flatMap(WktNode::unit));
  }

  private static final class Scanner {
    private final String text;
    private int at;

    Scanner(String text) {
      this.text = text;
    }

    WktNode node(String keyword, int level) {
      if (level > MOST_LEVELS || !take("[(")) {
        throw malformed();
      }
      List<String> values = new ArrayList<>();
      List<WktNode> children = new ArrayList<>();
      do {
        if (take("\"")) {
          values.add(quoted());
        } else {
          String word = word();
          if (sees("[(")) {
            children.add(node(word, level + 1));
          } else {
            values.add(word);
          }
        }
      } while (take(","));
      if (!take("])")) {
        throw malformed();
      }
      return new WktNode(keyword.toUpperCase(Locale.ROOT), values, children);
    }

    String word() {
      int start = at;
      while (at < text.length() && "[](),\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      return text.substring(start, at).replace("\uFEFF", "").strip();
    }

    /** A doubled quote stands for one. */
    private String quoted() {
      int start = at;
      do {
        at = text.indexOf('"', at == start ? at : at + 1) + 1;
        if (at == 0) {
          at = text.length();
          throw malformed();
        }
      } while (text.startsWith("\"", at));
      return text.substring(start, at - 1).replace("\"\"", "\"");
    }

    private boolean sees(String marks) {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      return at < text.length() && marks.indexOf(text.charAt(at)) >= 0;
    }

    private boolean take(String marks) {
      boolean seen = sees(marks);
      at += seen ? 1 : 0;
      return seen;
    }

    private IllegalArgumentException malformed() {
      return new IllegalArgumentException("it is not well-known text at character " + (at + 1));
    }
  }
}
