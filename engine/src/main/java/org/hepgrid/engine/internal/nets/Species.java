package org.hepgrid.engine.internal.nets;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;

/**
 * The one species that a run takes from the count files.
 *
 * @param labels what the files call it, exactly as they spell it
 */
public record Species(String name, Set<String> labels) {
  /** The species taken when the files hold several and none is asked for. */
  public static final String ANCHOVY = "Engraulis mordax";

  // Its names, CalCOFI's code and its ITIS number.
  private static final Set<String> ANCHOVY_ALIASES =
      Set.of("engraulis mordax", "northern anchovy", "anchovy", "31", "161828");

  static Species choose(List<Table> tables, Run run) {
    Map<String, List<String>> aliasesByLabel = new TreeMap<>();
    for (Table table : tables) {
      SpeciesColumns columns = new SpeciesColumns(table);
      for (int row = 0; row < table.size(); row++) {
        String label = columns.label(row);
        if (!label.isEmpty() && !aliasesByLabel.containsKey(label)) {
          aliasesByLabel.put(label, columns.aliases(row));
        }
      }
    }
    Optional<String> asked = run.optionalText(Option.SPECIES);
    if (aliasesByLabel.isEmpty()) {
      return named(asked.orElse(""), aliasesByLabel);
    }
    if (asked.isEmpty()) {
      Species first = named(aliasesByLabel.keySet().iterator().next(), aliasesByLabel);
      if (first.labels.size() == aliasesByLabel.size()) {
        return first;
      }
      run.notice(
          "The files hold "
              + aliasesByLabel.size()
              + " species ("
              + Phrases.some(aliasesByLabel.keySet())
              + "); northern anchovy is taken. --species picks another.");
    }
    Species species = named(asked.orElse(ANCHOVY), aliasesByLabel);
    if (species.labels.isEmpty()) {
      throw new InputException(
          "No row is of "
              + species.name
              + ". --species can be: "
              + Phrases.some(aliasesByLabel.keySet()));
    }
    return species;
  }

  /** Whether two names are one species'. */
  public static boolean areOne(String first, String second) {
    return first.equalsIgnoreCase(second)
        || ANCHOVY_ALIASES.containsAll(
            List.of(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT)));
  }

  /** Which rows of a plain table are of the chosen species; all, if it names none. */
  public static IntPredicate rowsOf(Table table, Run run) {
    Species species = choose(List.of(table), run);
    SpeciesColumns columns = new SpeciesColumns(table);
    return row -> species.matches(columns.label(row));
  }

  /** Whether some of these columns of a table tell species apart. */
  public static boolean isAmong(List<String> columns, Table table) {
    return columns.stream()
        .anyMatch(name -> new SpeciesColumns(table).includes(Field.require(table, name)));
  }

  /** Whether a row with this label is of the species. A file that names none is taken to be. */
  boolean matches(String label) {
    return label.isEmpty() || labels.contains(label);
  }

  private static Species named(String text, Map<String, List<String>> aliasesByLabel) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    boolean anchovy = ANCHOVY_ALIASES.contains(wanted);
    Set<String> wantedAliases = anchovy ? ANCHOVY_ALIASES : Set.of(wanted);
    // Common names and ITIS numbers can be shared by several taxa; the label tells them apart.
    Set<String> firstNames = new HashSet<>();
    String name = anchovy ? ANCHOVY : text;
    for (Map.Entry<String, List<String>> entry : aliasesByLabel.entrySet()) {
      if (!Collections.disjoint(entry.getValue(), wantedAliases)) {
        firstNames.add(entry.getValue().get(0));
        name = anchovy ? ANCHOVY : entry.getKey();
      }
    }
    if (!anchovy && firstNames.size() > 1) {
      throw new InputException(
          "--species "
              + text
              + " fits several: "
              + Phrases.some(firstNames.stream().sorted().toList()));
    }
    Set<String> labels = new HashSet<>(aliasesByLabel.keySet());
    labels.removeIf(label -> !firstNames.contains(label.toLowerCase(Locale.ROOT)));
    return new Species(name, labels);
  }
}
