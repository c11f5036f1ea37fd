package org.hepgrid.engine.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;

/** The names given to the option for sheets or for layers, beside those that a run's files have. */
final class AskedParts {
  static final String ALL = "*";

  private final Option kind;
  private final String text;
  private final Map<Path, List<String>> namesOfFile = new LinkedHashMap<>();
  private final List<String> read = new ArrayList<>();

  /** False if a format does not list its parts, so that nothing can be said of a name. */
  private boolean knowsEveryFile = true;

  /** Refuses a name that none of the files has. */
  AskedParts(Option kind, String text, List<Path> files) {
    this.kind = kind;
    this.text = text;
    for (Path file : new LinkedHashSet<>(files)) {
      Optional<List<String>> names = FileTables.parts(file, kind);
      names.ifPresent(known -> namesOfFile.put(file, known));
      knowsEveryFile &= names.isPresent();
    }
    List<String> all = namesOfFile.values().stream().flatMap(List::stream).distinct().toList();
    Optional<String> absent = firstNotAmong(all);
    if (absent.isPresent()) {
      List<Path> holders = namesOfFile.keySet().stream().filter(this::hasSeveral).toList();
      throw holders.size() == 1
          ? PartChoice.absent(holders.get(0), kind, absent.get(), namesOf(holders.get(0)))
          : new InputException(
              "part_absent_from_run",
              "No file has a {kind} {name}. Their {kind}s are {names}.",
              kind.key(),
              CellText.quoted(absent.get()),
              PartChoice.listed(all));
    }
  }

  Option kind() {
    return kind;
  }

  boolean isAll() {
    return text.equals(ALL);
  }

  /** Whether no file has anything to choose among. */
  boolean isIdle() {
    return knowsEveryFile && namesOfFile.keySet().stream().noneMatch(this::hasSeveral);
  }

  boolean hasSeveral(Path file) {
    return namesOf(file).size() > 1;
  }

  /** The names that are asked for and in a file, as the file spells them. */
  List<String> in(Path file) {
    List<String> names = namesOf(file);
    return PartChoice.named(names.contains(text) ? text : text.replaceFirst("\\?$", ""), names);
  }

  /** Whether the names are all meant for other files than this. */
  boolean passesOver(Path file) {
    return !isAll() && hasSeveral(file) && in(file).isEmpty();
  }

  void markRead(String name) {
    read.add(name);
  }

  /** Refuses a name that only an option's file has, and which that option did not take. */
  void refuseUnread() {
    Optional<String> unread = firstNotAmong(read);
    if (unread.isPresent()) {
      throw new InputException(
          "part_not_read",
          "{=kind} names {name}, which is not in the data, and is not the {kind} that fits an option's file.",
          kind.key(),
          CellText.quoted(unread.get()));
    }
  }

  private Optional<String> firstNotAmong(List<String> names) {
    // A name with a question mark is only a preference, and a name may hold a comma.
    if (!knowsEveryFile || isIdle() || isAll() || text.endsWith("?") || names.contains(text)) {
      return Optional.empty();
    }
    return Arrays.stream(text.split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty() && PartChoice.named(name, names).isEmpty())
        .findFirst();
  }

  private List<String> namesOf(Path file) {
    return namesOfFile.getOrDefault(file, List.of());
  }
}
