package org.hepgrid.survey.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hepgrid.notice.internal.Decimals;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;

/** Sorts tows into surveys by their keys. */
public final class SurveyGroups {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<String> SEASONS =
      List.of("winter", "spring", "summer", "autumn", "fall");
  // Numbers in their order, then seasons in theirs, then other text.
  private static final Comparator<String> CELL_ORDER =
      Comparator.<String>comparingDouble(
              text -> NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.MAX_VALUE)
          .thenComparingInt(text -> SEASONS.contains(text) ? SEASONS.indexOf(text) : SEASONS.size())
          .thenComparing(Comparator.naturalOrder());

  private SurveyGroups() {}

  /**
   * A survey for each key, in order.
   *
   * @param keyOf gives an empty key for a tow that is in no survey
   */
  public static List<Survey> byKey(List<Tow> tows, Function<Tow, List<Object>> keyOf) {
    Map<List<Object>, List<Tow>> groups = new HashMap<>();
    for (Tow tow : tows) {
      List<Object> key = keyOf.apply(tow);
      if (!key.isEmpty()) {
        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(tow);
      }
    }
    List<Survey> surveys = new ArrayList<>();
    groups.forEach((key, members) -> surveys.add(new Survey(key, members)));
    surveys.sort(SurveyGroups::compare);
    return surveys;
  }

  private static String text(Object cell) {
    return cell instanceof Double number ? Decimals.format(number) : cell.toString();
  }

  private static int compare(Survey first, Survey second) {
    int order = 0;
    for (int k = 0; order == 0 && k < first.key().size(); k++) {
      order = CELL_ORDER.compare(text(first.key().get(k)), text(second.key().get(k)));
    }
    return order;
  }
}
