package org.hepgrid.engine.internal.source;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.hepgrid.eggs.internal.larvae.AnchovyNames;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.internal.Journal;

/**
 * The one species that a run takes from the count files.
 *
 * @param labels what the files call it, exactly as they spell it
 */
public record Species(String name, Set<String> labels) {
  /** The user's species; or else the only one of the tables; or else the anchovy. */
  public static Species choose(List<Table> tables, TowOptions options, Journal journal) {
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
    Optional<String> asked = options.species();
    if (aliasesByLabel.isEmpty()) {
      return named(asked.orElse(""), aliasesByLabel);
    }
    if (asked.isEmpty()) {
      Species first = named(aliasesByLabel.keySet().iterator().next(), aliasesByLabel);
      if (first.labels.size() == aliasesByLabel.size()) {
        return first;
      }
      journal.notice(
          "anchovy_taken",
          "The files hold {count} species ({species}); northern anchovy is taken. {@species} picks another.",
          aliasesByLabel.size(),
          aliasesByLabel.keySet());
    }
    Species species = named(asked.orElse(AnchovyNames.SCIENTIFIC), aliasesByLabel);
    if (species.labels.isEmpty()) {
      throw new InputException(
          "species_absent",
          "No row is of {species}. {@species} can be: {names}",
          species.name,
          aliasesByLabel.keySet());
    }
    return species;
  }

  /** Which rows of a plain table are of the chosen species; all, if it names none. */
  public static IntPredicate rowsOf(Table table, TowOptions options, Journal journal) {
    Species species = choose(List.of(table), options, journal);
    SpeciesColumns columns = new SpeciesColumns(table);
    return row -> species.matches(columns.label(row));
  }

  /** Whether some of these columns of a table tell species apart. */
  public static boolean isAmong(List<String> columns, Table table) {
    return columns.stream()
        .flatMap(name -> Field.find(table, name).stream())
        .anyMatch(new SpeciesColumns(table)::includes);
  }

  /** Whether a row with this label is of the species. A file that names none is taken to be. */
  public boolean matches(String label) {
    return label.isEmpty() || labels.contains(label);
  }

  private static Species named(String text, Map<String, List<String>> aliasesByLabel) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    boolean anchovy = AnchovyNames.ALL.contains(wanted);
    Set<String> wantedAliases = anchovy ? AnchovyNames.ALL : Set.of(wanted);
    // Common names and ITIS numbers can be shared by several taxa; the label tells them apart.
    Set<String> firstNames = new HashSet<>();
    String name = anchovy ? AnchovyNames.SCIENTIFIC : text;
    for (Map.Entry<String, List<String>> entry : aliasesByLabel.entrySet()) {
      if (!Collections.disjoint(entry.getValue(), wantedAliases)) {
        firstNames.add(entry.getValue().get(0));
        name = anchovy ? AnchovyNames.SCIENTIFIC : entry.getKey();
      }
    }
    if (!anchovy && firstNames.size() > 1) {
      throw new InputException(
          "species_ambiguous",
          "{@species} {name} fits several: {names}",
          text,
          firstNames.stream().sorted().toList());
    }
    Set<String> labels = new HashSet<>(aliasesByLabel.keySet());
    labels.removeIf(label -> !firstNames.contains(label.toLowerCase(Locale.ROOT)));
    return new Species(name, labels);
  }
}
