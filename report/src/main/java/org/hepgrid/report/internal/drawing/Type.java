package org.hepgrid.report.internal.drawing;

import java.util.ArrayList;
import java.util.List;

/** A size, weight and colour of sans-serif type. */
public record Type(double sizePt, boolean bold, int colour) {
  /** About the width of a text in Helvetica or Arial, and seldom less. */
  public double widthPt(String words) {
    double ems = 0;
    for (int k = 0; k < words.length(); k++) {
      ems += ems(words.charAt(k));
    }
    return ems * sizePt * (bold ? 1.09 : 1);
  }

  /** The text, cut short with an ellipsis if it is too wide. */
  public String fit(String words, double widthPt) {
    if (widthPt(words) <= widthPt) {
      return words;
    }
    int end = 0;
    while (widthPt(words.substring(0, words.offsetByCodePoints(end, 1)) + "…") <= widthPt) {
      end = words.offsetByCodePoints(end, 1);
    }
    return words.substring(0, end) + "…";
  }

  /** The text broken at spaces into lines. */
  public List<String> wrap(String words, double widthPt) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : words.split(" ", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && widthPt(longer) > widthPt) {
        lines.add(line);
        longer = word;
      }
      line = fit(longer, widthPt);
    }
    lines.add(line);
    return lines;
  }

  private static double ems(char letter) {
    if (" .,:;'!|/ijlftI·".indexOf(letter) >= 0) {
      return 0.28;
    }
    if ("r()-°²".indexOf(letter) >= 0) {
      return 0.36;
    }
    if ("mwMW%@…".indexOf(letter) >= 0) {
      return 0.88;
    }
    if (Character.isIdeographic(letter)) {
      return 1;
    }
    return Character.isUpperCase(letter) ? 0.72 : 0.56;
  }
}
