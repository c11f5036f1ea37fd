package org.hepgrid.engine.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;

/** The species of each row of a count file, by whichever names and codes the file gives. */
public final class SpeciesColumns {
  /** What a prepared layer says when its files named no species. */
  public static final String UNNAMED = "unnamed";

  // As in Gadus morhua Linnaeus, 1758, or Sardina pilchardus (Walbaum, 1792).
  private static final Pattern WITH_AUTHOR =
      Pattern.compile("(\\p{Lu}\\p{Ll}+(?: \\p{Ll}+){0,2}) \\(?\\p{Lu}[^\\d]*, ?\\d{4}\\)?");

  private final List<Field> fields;

  /** Finds the columns, of which there may be none. */
  public SpeciesColumns(Table table) {
    fields =
        Stream.of(Role.SCIENTIFIC_NAME, Role.COMMON_NAME, Role.SPECIES_CODE, Role.ITIS_TSN)
            .flatMap(role -> Field.find(table, role).stream())
            .toList();
  }

  /** Whether a table has any such column. */
  public static boolean namesSpecies(Table table) {
    return !new SpeciesColumns(table).fields.isEmpty();
  }

  /** The columns. */
  public List<Field> fields() {
    return fields;
  }

  /** Whether the table has such columns, and a row leaves them all blank. */
  public boolean isBlank(int row) {
    for (Field field : fields) {
      if (!field.isMissing(row)) {
        return false;
      }
    }
    return !fields.isEmpty();
  }

  /** The error for a row that needs a species and has none. */
  public InputException unnamed(int row) {
    return fields.get(0).error(row, "species_unnamed", "the species is not named");
  }

  boolean includes(Field other) {
    return fields.stream().anyMatch(field -> field.index() == other.index());
  }

  /** The first name that the file gives for a row; empty if it has no such column. */
  public String label(int row) {
    if (fields.isEmpty()) {
      return "";
    }
    for (Field field : fields) {
      if (!field.isMissing(row)) {
        String label = field.code(row);
        return label.equals(UNNAMED) ? "" : label;
      }
    }
    throw unnamed(row);
  }

  /** Every name and code of a row's species, in lower case. */
  List<String> aliases(int row) {
    List<String> aliases = new ArrayList<>();
    for (Field field : fields) {
      if (!field.isMissing(row)) {
        Matcher authored = WITH_AUTHOR.matcher(field.code(row));
        if (authored.matches()) {
          aliases.add(authored.group(1).toLowerCase(Locale.ROOT));
        }
        aliases.add(field.code(row).toLowerCase(Locale.ROOT));
      }
    }
    return aliases;
  }
}
