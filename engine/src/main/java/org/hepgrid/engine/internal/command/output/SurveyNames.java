package org.hepgrid.engine.internal.command.output;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.internal.Series;

/** What a picture calls a survey. A bare "3" says nothing, so it is "period 3" or "March". */
final class SurveyNames {
  private SurveyNames() {}

  static String of(Survey survey, Series series) {
    List<String> parts = new ArrayList<>();
    boolean reworded = false;
    for (int k = 0; k < survey.key().size(); k++) {
      String value = new Survey(List.of(survey.key().get(k)), List.of()).id();
      String words = worded(series.keyParts().get(k).name(), value);
      reworded |= !words.equals(value);
      parts.add(words);
    }
    return reworded ? String.join(" ", parts) : survey.id();
  }

  private static String worded(String column, String value) {
    if (column.equalsIgnoreCase("month") && value.matches("0?[1-9]|1[0-2]")) {
      return Month.of(Integer.parseInt(value)).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
    // A year, or a cruise such as 199804, speaks for itself.
    return value.matches("\\d{1,3}") ? column + " " + value : value;
  }
}
