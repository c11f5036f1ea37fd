package org.hepgrid.cli.internal.fetch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Location;

/**
 * What a folder's tables were asked for. It is a table among them, so it travels with them, and the
 * engine learns from it the species and whether the download was finished.
 *
 * @param cruises the regular expression that every table was chosen by
 * @param species the scientific name; empty until the counts have shown that there is such a one
 * @param provenWhole the ids of the tables that ended with the server's mark; release 1.0.0 asked
 *     for no such proof
 */
record Manifest(
    String server,
    YearRange years,
    String cruises,
    String species,
    boolean finished,
    Set<String> provenWhole) {
  static final String FILE_NAME = "hepgrid-fetch.csv";
  private static final String VERSION = "1";
  private static final List<String> COLUMNS =
      List.of("hepgrid_fetch", "server", "from", "to", "cruises", "fetched_species", "finished");

  private static final String PROVEN = "proven_whole";

  static Optional<Manifest> in(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Table table = Tables.read(file).get(0);
    if (table.size() != 1
        || !table.columns().containsAll(COLUMNS)
        || !table.text(0, "hepgrid_fetch").equals(VERSION)
        || !(table.text(0, "from") + "-" + table.text(0, "to")).matches("\\d{4}-\\d{4}")) {
      throw new InputException(
          "fetch_manifest_changed",
          "{file} was changed, or is from a later Hepgrid. Fetch into another folder.",
          new Location(file.toString(), "", ""));
    }
    return Optional.of(
        new Manifest(
            table.text(0, "server"),
            new YearRange(
                Integer.parseInt(table.text(0, "from")), Integer.parseInt(table.text(0, "to"))),
            table.text(0, "cruises"),
            table.text(0, "fetched_species"),
            Boolean.parseBoolean(table.text(0, "finished")),
            table.columns().contains(PROVEN)
                ? Pattern.compile(" ")
                    .splitAsStream(table.text(0, PROVEN))
                    .filter(id -> !id.isEmpty())
                    .collect(Collectors.toUnmodifiableSet())
                : Set.of()));
  }

  Manifest with(String newSpecies, boolean isFinished) {
    return new Manifest(server, years, cruises, newSpecies, isFinished, provenWhole);
  }

  Manifest withProofOf(Dataset dataset) {
    Set<String> proven = new HashSet<>(provenWhole);
    proven.add(dataset.id());
    return new Manifest(server, years, cruises, species, finished, Set.copyOf(proven));
  }

  void saveIn(Path folder) {
    List<String> cells =
        List.of(
            VERSION,
            server,
            Integer.toString(years.fromYear()),
            Integer.toString(years.toYear()),
            cruises,
            species,
            Boolean.toString(finished),
            String.join(" ", new TreeSet<>(provenWhole)));
    TableBuilder table = new TableBuilder(FILE_NAME);
    table
        .columns(String.class, COLUMNS.toArray(String[]::new))
        .columns(String.class, PROVEN)
        .row(cells);
    Tables.write(table.build(), folder.resolve(FILE_NAME));
  }
}
