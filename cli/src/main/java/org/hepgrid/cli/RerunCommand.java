package org.hepgrid.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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
    record = RecordReader.read(recordFile);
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
    // Values are compared as soon as they are known, while the recorded output is still there.
    StringBuilder values = new StringBuilder();
    AnalysisCommand command =
        new AnalysisCommand(
            checkedRequest(),
            messages,
            result -> values.append(ValueCheck.describe(record, recordFile, result)));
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
          "output_exists",
          "{file} is there already. Choose another name, or give {@overwrite}.",
          file.toString());
    }
    RunRecord repeat = mayWrite ? write(command, file) : writeAside(command, name);
    warnOfOtherSettings(repeat);
    String verdict =
        extension(file.toString()).equals(extension(name))
            ? verdict(repeat)
            : "The format differs from the record's, so the checksums cannot be compared.";
    if (!repeat.outputChecksums().equals(record.outputChecksums())) {
      verdict += "\n" + values;
    }
    out.print(verdict + "\n" + (mayWrite ? "Wrote " + file + "." : untouched(file)) + "\n");
  }

  private Request checkedRequest() {
    RecordedRequest recorded = RecordedRequest.of(record, recordFile);
    if (!recorded.changes().isEmpty() && !arguments.hasMatchedOption(ALLOW_CHANGED)) {
      throw new InputException(
          "inputs_changed",
          "The inputs are not those of the run: {changes}. {@allow-changed} runs on them as they are.",
          String.join("; ", recorded.changes()));
    }
    recorded
        .changes()
        .forEach(
            change -> messages.notice("input_changed", "Warning: {change} since the run.", change));
    if (!record.productVersion().equals(Main.version())) {
      messages.notice(
          "other_product_version",
          "The run was made with Hepgrid {then}; this is {now}.",
          record.productVersion(),
          Main.version());
    }
    if (!recorded.oldDefaults().isEmpty()) {
      messages.notice(
          "old_defaults_hold",
          "The run's own defaults hold, and not today's: {flags}.",
          recorded.oldDefaults().entrySet().stream()
              .map(old -> CommandSpecs.flag(old.getKey()) + " " + old.getValue())
              .collect(Collectors.joining(" ")));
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
      RecordWriter.write(repeat, ownRecord);
    } else if (!repeat.outputChecksums().equals(record.outputChecksums())) {
      messages.notice(
          "record_outdated",
          "Warning: {record} is kept, and no longer describes {file}.",
          recordFile.toString(),
          file.toString());
    }
    return repeat;
  }

  private static RunRecord writeAside(AnalysisCommand command, String name) {
    try (TemporaryFile aside = new TemporaryFile(name)) {
      command.checkOutput(aside.path());
      return command.writeRecorded(aside.path());
    }
  }

  /** A preset may have changed between versions. Files are compared by checksum instead. */
  private void warnOfOtherSettings(RunRecord repeat) {
    record
        .settings()
        .forEach(
            (key, then) -> {
              String now = repeat.settings().getOrDefault(key, then);
              if (!now.equals(then)
                  && record.inputs().stream().noneMatch(input -> input.role().equals(key))) {
                messages.notice(
                    "setting_changed",
                    "Warning: {=option} was '{then}' in the run, and is '{now}' now.",
                    key,
                    then,
                    now);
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

    return file
        + (record.isOutput(file) ? "" : " has changed since the run, and")
        + " is left as it is. --out FILE or --overwrite keeps the new result.";
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
