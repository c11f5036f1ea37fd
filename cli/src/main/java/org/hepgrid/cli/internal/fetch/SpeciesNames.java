package org.hepgrid.cli.internal.fetch;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hepgrid.engine.InputException;

/** The species of the downloaded counts. The server matches a name only as it spells it. */
final class SpeciesNames {
  private static final List<String> COLUMNS =
      List.of("scientific_name", "common_name", "calcofi_species_code", "itis_tsn");
  private static final Set<String> ANCHOVY_ALIASES = Set.of("anchovy", "northern anchovy", "31");
  private static final int MOST_NAMED = 8;
  private static final int STEM_LETTERS = 5;

  private final Map<String, Set<String>> aliasesByName = new TreeMap<>();

  SpeciesNames(List<Path> countFiles) throws IOException {
    for (Path file : countFiles) {
      try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
        rows.forEach(this::add);
      }
    }
  }

  /** The scientific name for any name or code. With no catches at all, it is taken on trust. */
  String scientificName(String asked, YearRange years) {
    String typed = plain(asked);
    String wanted = ANCHOVY_ALIASES.contains(typed) ? plain(Download.ANCHOVY) : typed;
    if (aliasesByName.isEmpty()) {
      return wanted.equals(plain(Download.ANCHOVY)) ? Download.ANCHOVY : asked.strip();
    }
    List<String> names = namesWith(wanted::equals);
    if (names.size() == 1) {
      return names.get(0);
    }
    if (names.size() > 1) {
      throw new InputException(
          "fetch_species_ambiguous",
          "{@species} {asked} fits several: {names}.",
          asked,
          some(names));
    }
    String stem = wanted.substring(0, Math.min(STEM_LETTERS, wanted.length()));
    List<String> similar = namesWith(alias -> alias.contains(stem));
    throw new InputException(
        "fetch_species_absent",
        "No egg or larva of {years} is '{asked}'.{similar} The tables so far are kept for another {@species}.",
        years.inWords(),
        asked,
        similar.isEmpty() ? "" : " Similar names: " + some(similar) + ".");
  }

  private void add(NamedCsvRecord row) {
    String name = row.findField(COLUMNS.get(0)).orElse("");
    if (!name.isBlank() && !aliasesByName.containsKey(name)) {
      Set<String> aliases = new HashSet<>();
      COLUMNS.forEach(column -> row.findField(column).ifPresent(cell -> aliases.add(plain(cell))));
      aliasesByName.put(name, aliases);
    }
  }

  private List<String> namesWith(Predicate<String> isWanted) {
    return aliasesByName.entrySet().stream()
        .filter(species -> species.getValue().stream().anyMatch(isWanted))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
  }

  private static String plain(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
