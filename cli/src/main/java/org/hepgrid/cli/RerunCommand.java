package org.hepgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Tables;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Repeats a run from its record, and says whether the output is the same. */
final class RerunCommand {
  static final String NAME = "rerun";
  private static final String OVERWRITE = "--overwrite";
  private static final String ALLOW_CHANGED = "--allow-changed";

  private final ParseResult arguments;
  private final Messages messages;
  private final Path recordFile;
  private final RunRecord record;

  RerunCommand(ParseResult arguments, Messages messages) {
    this.arguments = arguments;
    this.messages = messages;
    // The output's own name leads to its record too.
    Path named = UserPaths.of(arguments.matchedPositionalValue(0, ""));
    recordFile = Files.exists(Tables.recordOf(named)) ? Tables.recordOf(named) : named;
    record = RecordJson.read(recordFile);
  }

  static CommandSpec spec() {
    return CommandSpecs.described(NAME, HelpText.RERUN)
        .addPositional(
            CommandSpecs.path("RECORD", "A .hepgrid-run.json file, or the output beside it."))
        .addOption(
            CommandSpecs.valued(
                CommandSpecs.OUT, "FILE", "Write the result here, with a record of its own."))
        .addOption(CommandSpecs.plain(OVERWRITE, "Replace the output if it is there."))
        .addOption(CommandSpecs.plain(ALLOW_CHANGED, "Run even if an input has changed."));
  }

  void run(StandardOutput out) {
    AnalysisCommand command = new AnalysisCommand(checkedRequest(), messages);
    // Only the name: a record from elsewhere must not choose where to write.
    String name = String.valueOf(UserPaths.of(record.outputs().get(0).path()).getFileName());
    boolean isNamed = arguments.hasMatchedOption(CommandSpecs.OUT);
    Path file =
        isNamed
            ? UserPaths.of(arguments.matchedOptionValue(CommandSpecs.OUT, ""))
            : recordFile.resolveSibling(name);
    boolean mayWrite = arguments.hasMatchedOption(OVERWRITE) || !isTaken(file);
    if (isNamed && !mayWrite) {
      throw new InputException(
          file + " is there already. Choose another name, or give " + OVERWRITE + ".");
    }
    RunRecord repeat = mayWrite ? write(command, file) : writeAside(command, name);
    warnOfOtherSettings(repeat);
    String verdict =
        extension(file.toString()).equals(extension(name))
            ? verdict(repeat)
            : "The format differs from the record's, so the checksums cannot be compared.";
    if (!repeat.outputChecksums().equals(record.outputChecksums())) {
      verdict +=
          repeat.tableSha256().equals(record.tableSha256())
              ? "\nEvery value in its table is the same. A file may also hold a date, or the inputs' names."
              : "\nValues in its table differ.";
    }
    out.print(verdict + "\n" + (mayWrite ? "Wrote " + file + "." : untouched(file)) + "\n");
  }

  private Request checkedRequest() {
    RecordedRequest recorded = RecordedRequest.of(record, recordFile);
    if (!recorded.changes().isEmpty() && !arguments.hasMatchedOption(ALLOW_CHANGED)) {
      throw new InputException(
          "The inputs are not those of the run: %s. %s runs on them as they are."
              .formatted(String.join("; ", recorded.changes()), ALLOW_CHANGED));
    }
    recorded.changes().forEach(change -> messages.warn("Warning: " + change + " since the run."));
    if (!record.productVersion().equals(Main.version())) {
      messages.warn(
          "The run was made with Hepgrid %s; this is %s."
              .formatted(record.productVersion(), Main.version()));
    }
    return recorded.request();
  }

  private static boolean isTaken(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }

  private RunRecord write(AnalysisCommand command, Path file) {
    command.checkOutput(file);
    UserPaths.refuseOverwriting(file, List.of(recordFile));
    Path ownRecord = Tables.recordOf(file);
    Tables.checkPlace(ownRecord);
    RunRecord repeat = command.writeRecorded(file);
    if (!UserPaths.areSame(ownRecord, recordFile)) {
      RecordJson.write(repeat, ownRecord);
    } else if (!repeat.outputChecksums().equals(record.outputChecksums())) {
      messages.warn("Warning: " + recordFile + " is kept, and no longer describes " + file + ".");
    }
    return repeat;
  }

  private static RunRecord writeAside(AnalysisCommand command, String name) {
    try {
      Path folder = Files.createTempDirectory("hepgrid");
      // Ctrl-C skips the clearing up below.
      folder.toFile().deleteOnExit();
      folder.resolve(name).toFile().deleteOnExit();
      try {
        command.checkOutput(folder.resolve(name));
        return command.writeRecorded(folder.resolve(name));
      } finally {
        try (Stream<Path> files = Files.list(folder)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new InputException("Cannot use a temporary folder: " + e.getMessage() + ".", e);
    }
  }

  /** A default may have changed between versions. Files are compared by checksum instead. */
  private void warnOfOtherSettings(RunRecord repeat) {
    record
        .settings()
        .forEach(
            (key, then) -> {
              String now = repeat.settings().getOrDefault(key, then);
              if (!now.equals(then)
                  && record.inputs().stream().noneMatch(input -> input.role().equals(key))) {
                messages.warn(
                    "Warning: --%s was '%s' in the run, and is '%s' now."
                        .formatted(key, then, now));
              }
            });
  }

  private String verdict(RunRecord repeat) {
    String now = repeat.outputChecksums().get(0);
    return repeat.outputChecksums().equals(record.outputChecksums())
        ? "The output's checksum is the same as the record's: " + now + "."
        : "The output's checksum DIFFERS from the record's: %s, not %s."
            .formatted(
                String.join(" ", repeat.outputChecksums()),
                String.join(" ", record.outputChecksums()));
  }

  private String untouched(Path file) {
    List<String> onDisk =
        RecordedFile.setOf(RecordedFile.OUTPUT, file, file).stream()
            .map(RecordedFile::sha256)
            .toList();
    return file
        + (onDisk.equals(record.outputChecksums()) ? "" : " has changed since the run, and")
        + " is left as it is. --out FILE or --overwrite keeps the new result.";
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
