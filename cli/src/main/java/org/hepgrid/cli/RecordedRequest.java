package org.hepgrid.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Tables;

/**
 * The request of a recorded run, with its files where they are now.
 *
 * @param oldDefaults the run's defaults that are not today's, which the request gives as flags
 * @param changes a clause for each input that is not as it was
 */
record RecordedRequest(Request request, Map<Option, String> oldDefaults, List<String> changes) {

  static RecordedRequest of(RunRecord record, Path recordFile) {
    Analysis analysis =
        Arrays.stream(Analysis.values())
            .filter(known -> known.key().equals(record.command()))
            .findAny()
            .orElseThrow(() -> unknown(recordFile, "the command " + record.command()));
    Settings flags = Settings.defaults();
    for (Map.Entry<String, String> flag : record.given().entrySet()) {
      flags = flags.with(option(flag.getKey(), analysis, recordFile), flag.getValue());
    }
    Map<Option, String> oldDefaults = RecordedDefaults.toGive(record, analysis);
    for (Map.Entry<Option, String> old : oldDefaults.entrySet()) {
      flags = flags.with(old.getKey(), old.getValue());
    }
    List<Path> data = new ArrayList<>();
    Map<Option, Path> layers = new EnumMap<>(Option.class);
    List<Path> found = new ArrayList<>();
    List<String> changes = new ArrayList<>();
    for (RecordedFile input : record.inputs()) {
      Optional<Path> place = input.find(recordFile);
      if (input.role().equals(RecordedFile.SIDECAR) && place.isEmpty()) {
        changes.add(input.path() + " is gone");
        continue;
      }
      Path file = place.orElseThrow(() -> missing(input, recordFile));
      found.add(file);
      if (!Checksums.of(file).equals(input.sha256())) {
        changes.add(file + " has changed");
      }
      if (input.role().equals(RecordedFile.DATA)) {
        data.add(file);
      } else if (!input.role().equals(RecordedFile.SIDECAR)) {
        Option option = option(input.role(), analysis, recordFile);
        if (option.kind() != Option.Kind.LAYER) {
          throw unknown(recordFile, "a file for --" + input.role());
        }
        layers.put(option, file);
      }
    }
    found.stream()
        .flatMap(file -> Tables.sidecars(file).stream())
        .filter(sidecar -> !found.contains(sidecar))
        .forEach(sidecar -> changes.add(sidecar + " is new"));
    return new RecordedRequest(new Request(analysis, data, flags, layers), oldDefaults, changes);
  }

  private static Option option(String key, Analysis analysis, Path recordFile) {
    return CommandSpecs.options(analysis).stream()
        .filter(option -> option.key().equals(key))
        .findAny()
        .orElseThrow(() -> unknown(recordFile, "--" + key + " for " + analysis.key()));
  }

  private static InputException unknown(Path recordFile, String what) {
    return new InputException(
        "record_has_unknown",
        "{record} has {what}, which this version of Hepgrid does not know.",
        UserPaths.location(recordFile),
        what);
  }

  private static InputException missing(RecordedFile input, Path recordFile) {
    return input.sha256().isEmpty()
        ? new InputException(
            "input_was_pipe",
            "The run read {input} from a pipe, so it cannot be repeated.",
            input.given())
        : new InputException(
            "recorded_input_absent",
            "An input of {record} is missing: it is neither at {path} from the record's folder, nor at {absolutePath}.",
            UserPaths.location(recordFile),
            input.path(),
            input.absolutePath());
  }
}
