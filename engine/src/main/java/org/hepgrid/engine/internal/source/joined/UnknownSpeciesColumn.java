package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.looseName;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;

/** Looks for the species in a table that has no column of a known name for them. */
final class UnknownSpeciesColumn {
  private static final Pattern HEADING =
      Pattern.compile(".*(species|taxon|esp[eè]ce|esp[eé]cie).*|spp?|art");

  private UnknownSpeciesColumn() {}

  /** Refuses a species that cannot be picked, and flags what looks like several averaged. */
  static void check(Table table, CatchRequest request) {
    if (request.givesSpecies()) {
      String asked = request.tows().species().orElseThrow();
      throw new InputException(
          "species_column_absent",
          "{@species} {species} cannot be picked: {table} has no column of species. Its columns are: {columns}. Name it with {@column} species={column}.",
          asked,
          table.name(),
          table.columns(),
          holding(table, asked.split(",", -1)[0].strip()).orElse("NAME"));
    }
    for (String name : table.columns()) {
      if (!request.value().isEmpty() && HEADING.matcher(looseName(name)).matches()) {
        Field field = Field.require(table, name);
        List<Field> settled = new ArrayList<>(request.splitting(table));
        settled.addAll(CatchRequest.fields(table, request.tows().summedColumns()));
        boolean namesSeveral =
            IntStream.range(0, table.size())
                .mapToObj(field::text)
                .filter(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
                .distinct()
                .skip(1)
                .findAny()
                .isPresent();
        if (namesSeveral && settled.stream().noneMatch(other -> other.index() == field.index())) {
          request
              .journal()
              .flagEveryResult(
                  Flag.MIXED_SPECIES,
                  Notice.of(
                      "species_averaged",
                      "Warning: the column {column} of {table} seems to name several species, whose rows are averaged together. Give {@column} species={column}, and {@species}.",
                      name,
                      table.name()));
        }
      }
    }
  }

  private static Optional<String> holding(Table table, String species) {
    return table.columns().stream()
        .filter(
            name -> {
              Field field = Field.require(table, name);
              return IntStream.range(0, table.size())
                  .anyMatch(row -> field.code(row).equalsIgnoreCase(species));
            })
        .findFirst();
  }
}
