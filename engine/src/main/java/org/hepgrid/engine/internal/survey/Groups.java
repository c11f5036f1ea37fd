package org.hepgrid.engine.internal.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.internal.Decimals;

/** Sorts observations into surveys by the values of some columns. */
public final class Groups {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<String> SEASONS =
      List.of("winter", "spring", "summer", "autumn", "fall");
  // Numbers in their order, then seasons in theirs, then other text.
  private static final Comparator<String> CELL_ORDER =
      Comparator.<String>comparingDouble(
              text -> NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.MAX_VALUE)
          .thenComparingInt(text -> SEASONS.contains(text) ? SEASONS.indexOf(text) : SEASONS.size())
          .thenComparing(Comparator.naturalOrder());

  private Groups() {}

  /** A survey for each combination of values; a row with a blank among them is left out. */
  public static Series by(
      List<String> columns, Table table, List<Observation> observations, Run run) {
    List<Field> fields = columns.stream().map(name -> Field.require(table, name)).toList();
    if (fields.stream().map(Field::index).distinct().count() < fields.size()) {
      throw new InputException("--by names a column twice: " + String.join(",", columns));
    }
    Map<List<Object>, List<Observation>> groups = new HashMap<>();
    for (Observation observation : observations) {
      List<Object> key = new ArrayList<>();
      for (Field field : fields) {
        if (field.isMissing(observation.row())) {
          run.account().leaveOut(observation.id(), "no value in column " + field.name());
        } else if (table.type(field.index()) == String.class) {
          key.add(field.code(observation.row()));
        } else {
          key.add(Objects.requireNonNull(table.value(observation.row(), field.index())));
        }
      }
      if (key.size() == fields.size()) {
        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(observation);
      }
    }
    List<Survey> surveys = new ArrayList<>();
    groups.forEach((key, members) -> surveys.add(new Survey(key, members)));
    surveys.sort(Groups::compare);
    return new Series(
        fields.stream()
            .map(field -> new Series.KeyColumn(field.name(), table.type(field.index())))
            .toList(),
        surveys);
  }

  static String text(Object cell) {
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
