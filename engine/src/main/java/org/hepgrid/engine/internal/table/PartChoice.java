package org.hepgrid.engine.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;

/** Picks among a file's sheets or layers. */
public final class PartChoice {
  private static final int MOST_LISTED = 40;

  private PartChoice() {}

  /** See {@code FileFormat.choose}. */
  public static List<String> of(
      Path file, Option option, Settings settings, List<String> names, List<String> fitting) {
    String kind = option.key();
    String asked = settings.text(option).orElse("");
    // A name with a question mark is taken if it is there, and is otherwise no choice at all.
    if (asked.endsWith("?") && !names.contains(asked)) {
      String preferred = asked.substring(0, asked.length() - 1);
      asked = named(preferred, names).isEmpty() ? "" : preferred;
    }
    // One choice serves every file of a run, so a file with a single part is outside it.
    if (names.size() == 1) {
      return names;
    }
    if (!asked.isEmpty() && !asked.equals("*") && !names.isEmpty()) {
      List<String> chosen = named(asked, names);
      if (chosen.isEmpty()) {
        throw absent(file, option, asked, names);
      }
      return chosen;
    }
    if (fitting.isEmpty()) {
      throw new InputException(
          "no_part_with_rows",
          "{file} has no {kind} with rows to read.",
          FileFaults.location(file),
          kind);
    }
    if (fitting.size() > 1 && asked.isEmpty()) {
      throw new InputException(
          "part_not_chosen",
          "{file} has several {kind}s: {names}. Choose with {=kind} NAME,... or take all with {=kind} '*'.",
          FileFaults.location(file),
          kind,
          listed(fitting));
    }
    return fitting;
  }

  static InputException absent(Path file, Option kind, String name, List<String> names) {
    return new InputException(
        "part_absent",
        "{file} has no {kind} {name}. Its {kind}s are {names}.",
        FileFaults.location(file),
        kind.key(),
        CellText.quoted(name),
        listed(names));
  }

  /** Those of a file's names that an option's text asks for. */
  static List<String> named(String asked, List<String> names) {
    if (names.contains(asked)) {
      return List.of(asked);
    }
    List<String> wanted = Arrays.stream(asked.split(",", -1)).map(String::strip).toList();
    return names.stream()
        .filter(name -> wanted.stream().anyMatch(name.strip()::equalsIgnoreCase))
        .toList();
  }

  static String listed(List<String> names) {
    return names.stream().limit(MOST_LISTED).map(CellText::quoted).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and more" : "");
  }
}
