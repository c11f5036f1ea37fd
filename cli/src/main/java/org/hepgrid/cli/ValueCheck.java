package org.hepgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.StockSynthesis;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

/**
 * Finds out whether a repeat gave the values of the recorded run. It claims only what it has
 * checked.
 */
final class ValueCheck {
  private static final Settings EVERY_PART =
      Settings.defaults().with(Option.SHEET, "*").with(Option.LAYER, "*");

  private ValueCheck() {}

  /** The findings, a sentence to a line. Call it before the recorded output is replaced. */
  static String describe(RunRecord record, Path recordFile, Result result) {
    if (Checksums.of(result.table()).equals(record.tableSha256())) {
      return "Every value in its table is the same. A file may also hold a date, or the inputs' names.";
    }
    return EarlierShape.matching(record, result.table())
        .map(ValueCheck::describe)
        .or(() -> intactOutput(record, recordFile).flatMap(file -> compare(file, result)))
        .orElse(
            "Its table is not the recorded one. Whether a number differs, or only a flag, cannot be told: that takes the recorded output, unchanged and in a format that holds a table.");
  }

  private static String describe(EarlierShape shape) {
    return "Every number in the recorded output's table came out again."
        + listed("New columns", shape.addedColumns())
        + listed("New flags", shape.addedFlags());
  }

  private static String listed(String title, Collection<String> names) {
    return names.isEmpty() ? "" : "\n" + title + ": " + String.join(", ", names) + ".";
  }

  /** A shapefile's values are in a sidecar, so every file of the set must be as it was. */
  private static Optional<Path> intactOutput(RunRecord record, Path recordFile) {
    return record.outputs().get(0).find(recordFile).filter(record::isOutput);
  }

  private static Optional<String> compare(Path recorded, Result result) {
    try {
      if (result.analysis() == Analysis.SS3) {
        return Optional.of(
            TableChanges.describe(
                observations(Files.readString(recorded)),
                observations(StockSynthesis.indexBlock(result))));
      }
      if (!DocumentFormat.formatsOf(result.analysis()).isEmpty()) {
        return Optional.empty();
      }
      // Through the same format, which may round numbers and shorten names.
      try (TemporaryFile again = new TemporaryFile(String.valueOf(recorded.getFileName()))) {
        Tables.write(result, again.path());
        return Optional.of(
            TableChanges.describe(mainTable(recorded, result), mainTable(again.path(), result)));
      }
    } catch (IOException | InputException unreadable) {
      // The repeat itself has succeeded, and the caller says that nothing could be compared.
      return Optional.empty();
    }
  }

  /** Of a file's sheets or layers, the one whose columns are most like the result's. */
  private static Table mainTable(Path file, Result result) {
    List<String> columns = result.table().columns();
    return Collections.max(
        Tables.read(List.of(file), EVERY_PART),
        Comparator.comparingLong(
            part -> part.columns().stream().filter(columns::contains).count()));
  }

  private static Table observations(String indexBlock) {
    return Tables.parse(
        "the index",
        indexBlock
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip().replace(' ', ','))
            .filter(line -> !line.isEmpty() && !line.startsWith("-9999"))
            .collect(Collectors.joining("\n", "year,month,fleet,obs,se_log\n", "\n")));
  }
}
