package org.hepgrid.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.StockSynthesis;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

/** Runs one analysis: reads the files, and writes the result and its record. */
final class AnalysisCommand {
  private final Request request;
  private final Analysis analysis;
  private final Messages messages;
  private final Consumer<Result> sideFiles;

  AnalysisCommand(Request request, Messages messages) {
    this(request, messages, result -> {});
  }

  AnalysisCommand(Request request, Messages messages, Consumer<Result> sideFiles) {
    this.sideFiles = sideFiles;
    this.request = request;
    this.messages = messages;
    analysis = request.analysis();
  }

  /** With no file named, text goes to standard output and a picture or report to its usual file. */
  void run(Optional<Path> file, StandardOutput out) {
    if (file.isPresent()) {
      Path recordFile = Tables.recordOf(file.get());
      checkOutput(file.get());
      Tables.checkPlace(recordFile);
      RecordJson.write(writeRecorded(file.get()), recordFile);
    } else if (analysis == Analysis.SS3 || DocumentFormat.formatsOf(analysis).isEmpty()) {
      print(out);
    } else {
      Path usual = Path.of(DocumentFormat.defaultName(analysis));
      checkOutput(usual);
      write(compute(), usual);
      out.print("Wrote " + usual + "\n");
    }
  }

  /** Refuses a file of no known format, one that cannot be written, and any of the inputs. */
  void checkOutput(Path file) {
    if (DocumentFormat.formatsOf(analysis).isEmpty()) {
      Tables.checkWritable(file);
    } else {
      DocumentFormat.named(file, analysis);
      Tables.checkPlace(file);
    }
    UserPaths.refuseOverwriting(file, request.data());
    UserPaths.refuseOverwriting(file, request.layers().values());
    // Records are never read from a folder, so only a file that was named can be at risk.
    UserPaths.refuseOverwriting(Tables.recordOf(file), request.layers().values());
    if (RecordJson.isNameOfRecord(file)) {
      throw new InputException(
          "--out " + file + " is named like a run record. Choose another name.");
    }
  }

  /** Writes the result, and gives the record that belongs beside it. */
  RunRecord writeRecorded(Path file) {
    List<RecordedFile> inputs = RecordedFile.inputsOf(request, file);
    Result result = compute();
    List<String> notices = write(result, file);
    return RunRecord.of(request, inputs, result, notices, file);
  }

  private void print(StandardOutput out) {
    Result result = compute();
    try {
      if (analysis == Analysis.SS3) {
        out.print(StockSynthesis.indexBlock(result));
      } else {
        out.printCsv(result.table());
      }
    } finally {
      // After the table, where a terminal leaves them in view.
      messages.explain(result);
    }
  }

  /** Gives the writer's own notices. */
  private List<String> write(Result result, Path file) {
    messages.report("Writing", 1);
    List<String> notices = List.of();
    if (DocumentFormat.formatsOf(analysis).isEmpty()) {
      notices = Tables.write(result, file);
    } else {
      Tables.writeBytes(DocumentFormat.named(file, analysis).writer().apply(result), file);
    }
    messages.explain(result);
    notices.forEach(messages::warn);
    return notices;
  }

  /** Of several layers, the one that is named after the flag, unless the user names another. */
  private static Table readLayer(Option option, Path file, Settings flags) {
    String name = flags.text(Option.LAYER).orElse(option.key() + "?");
    List<Table> layers = Tables.read(List.of(file), flags.with(Option.LAYER, name));
    if (layers.size() > 1) {
      throw new InputException(
          "%s takes one table, but %d of %s were chosen."
              .formatted(CommandSpecs.flag(option), layers.size(), file));
    }
    return layers.get(0);
  }

  /**
   * A GeoPackage from hep holds several layers, and a command that takes a series wants its
   * estimates.
   */
  private Settings preferringEstimates(Settings flags) {
    boolean takesSeries = request.analysis().options().contains(Option.NEGATIVE_ALPHA);
    return takesSeries && flags.text(Option.LAYER).isEmpty()
        ? flags.with(Option.LAYER, "estimates?")
        : flags;
  }

  private Result compute() {
    messages.report("Reading", 0);
    Settings flags = request.flags();
    List<Table> data = Tables.read(request.data(), preferringEstimates(flags));
    List<Table> everything = new ArrayList<>(data);
    Settings settings = flags;
    for (Map.Entry<Option, Path> layer : request.layers().entrySet()) {
      Table table = readLayer(layer.getKey(), layer.getValue(), flags);
      everything.add(table);
      settings = settings.with(layer.getKey(), table);
    }
    try {
      Result result = analysis.run(data, settings, messages);
      sideFiles.accept(result);
      messages.clearProgress();
      return result;
    } catch (InputException e) {
      // What the reader skipped or assumed is often the cause.
      everything.forEach(table -> table.notices().forEach(messages::warn));
      throw e;
    }
  }
}
