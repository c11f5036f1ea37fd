package org.hepgrid.engine.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Notice;

/**
 * The sheets and layers that the user names, held against every file of a run. A file may hold only
 * some of the names, or none; but each name must be in some file, and something must read it.
 */
final class PartRequest {
  private final List<Path> dataFiles;
  private final Settings settings;
  private final List<AskedParts> asked = new ArrayList<>();

  /** Refuses a name that no file has. No file is opened unless a name is given. */
  PartRequest(List<Path> dataFiles, Collection<Path> optionFiles, Settings settings) {
    this.dataFiles = dataFiles;
    this.settings = settings;
    List<Path> files = Stream.concat(dataFiles.stream(), optionFiles.stream()).toList();
    for (Option kind : Option.ofFiles()) {
      settings.text(kind).ifPresent(text -> asked.add(new AskedParts(kind, text, files)));
    }
  }

  /**
   * The settings for a file of data. One that has none of the names is read as if none were given.
   */
  Settings forData(Path file, String usualLayer) {
    Settings own = settings;
    for (AskedParts parts : asked) {
      parts.in(file).forEach(parts::markRead);
      own = parts.passesOver(file) ? without(parts.kind(), own) : own;
    }
    return usualLayer.isEmpty() || own.text(Option.LAYER).isPresent()
        ? own
        : own.with(Option.LAYER, usualLayer + "?");
  }

  /** The parts of an option's file that the user may mean for it. "All" is first for the data. */
  List<String> namedIn(Path file, Option kind) {
    return asked.stream()
        .filter(parts -> parts.kind() == kind)
        .filter(parts -> !parts.isAll() || dataFiles.stream().noneMatch(parts::hasSeveral))
        .flatMap(parts -> parts.isAll() ? Stream.of(AskedParts.ALL) : parts.in(file).stream())
        .toList();
  }

  void markRead(Option kind, String name) {
    asked.stream().filter(parts -> parts.kind() == kind).forEach(parts -> parts.markRead(name));
  }

  Settings settings() {
    return settings;
  }

  void refuseUntaken() {
    asked.forEach(AskedParts::refuseUnread);
  }

  List<Notice> idleOptions() {
    return asked.stream()
        .filter(AskedParts::isIdle)
        .map(
            parts ->
                IdleReadingOptions.of(
                    parts.kind(), "when no input has several " + parts.kind().key() + "s"))
        .toList();
  }

  private static Settings without(Option dropped, Settings settings) {
    Settings rest = Settings.defaults();
    for (Option option : settings.given()) {
      Optional<Table> layer = settings.layer(option);
      if (layer.isPresent()) {
        rest = rest.with(option, layer.get());
      } else if (option != dropped) {
        rest = rest.with(option, settings.text(option).orElseThrow());
      }
    }
    return rest;
  }
}
