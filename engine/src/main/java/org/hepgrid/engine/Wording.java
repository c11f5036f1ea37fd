package org.hepgrid.engine;

import java.util.List;
import org.hepgrid.notice.Notice;

/** Notices as the plain text that release 1.0.0's interface gives. */
final class Wording {
  private Wording() {}

  /** With each parameter as the command's flag. */
  static String withFlags(Notice notice) {
    return notice.text(name -> "--" + name);
  }

  static List<String> withFlags(List<Notice> notices) {
    return notices.stream().map(Wording::withFlags).distinct().toList();
  }

  /** Text from a user's own table or file format. */
  static Notice uncoded(String text) {
    return Notice.of("uncoded", "{text}", text);
  }
}
