package org.hepgrid.engine.internal.source;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.internal.Journal;

/**
 * A species that a run takes from the tables of catches.
 *
 * @param labels what the files call it, exactly as they spell it
 */
public record Species(String name, Set<String> labels) {
  /** The one that is asked for; or else the only one of the tables; or else CalCOFI's anchovy. */
  public static Species choose(List<Table> tables, Optional<String> asked, Journal journal) {
    List<Species> chosen = new SpeciesList(tables).choose(asked, journal);
    if (chosen.size() > 1) {
      throw new InputException(
          "one_species_needed",
          "{@species} names several species, which only the mean of a {@value} can take. Name one of: {names}",
          chosen.stream().map(Species::name).toList());
    }
    return chosen.get(0);
  }

  /** The species whose rows of a plain table count. With none, every row does. */
  public static List<Species> allAsked(
      Table table, boolean hasValue, TowOptions options, Journal journal) {
    if (!SpeciesColumns.namesSpecies(table) || (!hasValue && options.species().isEmpty())) {
      return List.of();
    }
    if (options.species().isEmpty() && isAmong(options.summedColumns(), table)) {
      return List.of();
    }
    SpeciesList listed = new SpeciesList(List.of(table));
    return options.species().isEmpty()
            && (isAmong(options.by(), table) || isAmong(options.pickedColumns(), table))
        ? listed.all()
        : listed.choose(options.species(), journal);
  }

  /** The place in a list of each row's species, or −1. With an empty list, every row has 0. */
  public static IntUnaryOperator numbersOf(Table table, List<Species> species) {
    if (species.isEmpty()) {
      return row -> 0;
    }
    Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
    for (int k = 0; k < species.size(); k++) {
      for (String label : species.get(k).labels) {
        numbers.put(label, k);
      }
    }
    SpeciesColumns columns = new SpeciesColumns(table);
    return row -> columns.isBlank(row) ? -1 : numbers.getOrDefault(columns.label(row), -1);
  }

  /** Which rows of a table are of some species; all, if the list is empty. */
  public static IntPredicate rowsOf(Table table, List<Species> species) {
    IntUnaryOperator numbers = numbersOf(table, species);
    return row -> numbers.applyAsInt(row) >= 0;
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

  /** One of the files' names for it. */
  public String label() {
    return labels.stream().min(Comparator.naturalOrder()).orElse(name);
  }
}
