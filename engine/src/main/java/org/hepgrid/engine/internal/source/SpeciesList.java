package org.hepgrid.engine.internal.source;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hepgrid.eggs.internal.larvae.AnchovyNames;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;

/** The species that some tables hold, to be found by any of their names and codes. */
public final class SpeciesList {
  private final Map<String, List<String>> aliasesByLabel = new TreeMap<>();
  private final boolean isOfCalcofi;

  /** Reads the names. */
  public SpeciesList(List<Table> tables) {
    for (Table table : tables) {
      SpeciesColumns columns = new SpeciesColumns(table);
      for (int row = 0; row < table.size(); row++) {
        String label = columns.isBlank(row) ? "" : columns.label(row);
        if (!label.isEmpty() && !aliasesByLabel.containsKey(label)) {
          aliasesByLabel.put(label, columns.aliases(row));
        }
      }
    }
    // In another sea, "anchovy" and the code 31 are other fish.
    isOfCalcofi = tables.stream().anyMatch(SpeciesList::hasCalcofiColumns);
  }

  /** Every species. */
  public List<Species> all() {
    Map<String, Set<String>> labelsByName = new TreeMap<>();
    aliasesByLabel.forEach(
        (label, aliases) ->
            labelsByName.computeIfAbsent(aliases.get(0), any -> new TreeSet<>()).add(label));
    return labelsByName.values().stream()
        .map(labels -> new Species(labels.iterator().next(), labels))
        .toList();
  }

  /** Those that are asked for, with commas between; or else the only one; or else the anchovy. */
  public List<Species> choose(Optional<String> asked, Journal journal) {
    if (aliasesByLabel.isEmpty()) {
      return List.of(named(asked.orElse("")));
    }
    if (asked.isPresent()) {
      return listed(asked.get());
    }
    Species first = named(aliasesByLabel.keySet().iterator().next());
    if (first.labels().size() == aliasesByLabel.size()) {
      return List.of(first);
    }
    Species anchovy = named(AnchovyNames.SCIENTIFIC);
    if (anchovy.labels().isEmpty()) {
      throw new InputException(
          "species_needed",
          "The files hold {count} species. Name one with {@species}, or several with commas between: {names}",
          all().size(),
          aliasesByLabel.keySet());
    }
    journal.notice(
        "anchovy_taken",
        "The files hold {count} species ({species}); northern anchovy is taken. {@species} picks another.",
        aliasesByLabel.size(),
        aliasesByLabel.keySet());
    return List.of(anchovy);
  }

  /**
   * A name may hold a comma, as Gadus morhua Linnaeus, 1758 does, so the longest that fits wins.
   */
  private List<Species> listed(String text) {
    List<String> pieces = List.of(text.split(",", -1));
    Set<Species> chosen = new LinkedHashSet<>();
    int from = 0;
    while (from < pieces.size()) {
      int to = pieces.size();
      while (to > from + 1
          && named(String.join(",", pieces.subList(from, to))).labels().isEmpty()) {
        to--;
      }
      Species species = named(String.join(",", pieces.subList(from, to)).strip());
      if (species.labels().isEmpty()) {
        throw new InputException(
            "species_absent",
            "No row is of {species}. {@species} can be: {names}",
            species.name(),
            aliasesByLabel.keySet());
      }
      chosen.add(species);
      from = to;
    }
    return List.copyOf(chosen);
  }

  private Species named(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    Set<String> anchovyNames =
        isOfCalcofi ? AnchovyNames.ALL : Set.of("engraulis mordax", "northern anchovy");
    boolean anchovy =
        anchovyNames.contains(wanted)
            || (AnchovyNames.ALL.contains(wanted)
                && aliasesByLabel.values().stream().noneMatch(aliases -> aliases.contains(wanted))
                && aliasesByLabel.values().stream()
                    .anyMatch(aliases -> !Collections.disjoint(aliases, anchovyNames)));
    Set<String> wantedAliases = anchovy ? anchovyNames : Set.of(wanted);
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
    return new Species(
        name,
        aliasesByLabel.entrySet().stream()
            .filter(entry -> firstNames.contains(entry.getValue().get(0)))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet()));
  }

  private static boolean hasCalcofiColumns(Table table) {
    return Field.find(table, Role.ORDER_OCCUPIED).isPresent()
        || Stream.of("calcofi_species_code", "sta_id")
            .anyMatch(name -> Field.find(table, name).isPresent())
        || Stream.of(Role.LINE, Role.STATION).allMatch(role -> Field.find(table, role).isPresent());
  }
}
