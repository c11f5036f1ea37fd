package org.hepgrid.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Runs one analysis: checks the flags, reads the files, and writes the result. */
final class AnalysisCommand {
  private final Analysis analysis;
  private final ParseResult arguments;
  private final Messages messages;
  private final List<Path> dataPaths = new ArrayList<>();
  private final Map<Option, Path> layerPaths = new EnumMap<>(Option.class);

  AnalysisCommand(Analysis analysis, ParseResult arguments, Messages messages) {
    this.analysis = analysis;
    this.arguments = arguments;
    this.messages = messages;
  }

  void run(StandardOutput out) {
    Settings settings = readFlags();
    if (!Document.formatsOf(analysis).isEmpty()) {
      writeDocument(settings, out);
      return;
    }
    if (!arguments.hasMatchedOption(CommandSpecs.OUT)) {
      Result result = compute(settings);
      try {
        out.printCsv(result.table());
      } finally {
        // After the table, where a terminal leaves them in view.
        messages.explain(result);
      }
      return;
    }
    Path file = UserPaths.of(arguments.matchedOptionValue(CommandSpecs.OUT, ""));
    Tables.checkWritable(file);
    UserPaths.refuseOverwriting(file, dataPaths);
    UserPaths.refuseOverwriting(file, layerPaths.values());
    Result result = compute(settings);
    messages.report("Writing", 1);
    List<String> notices = Tables.write(result, file);
    messages.explain(result);
    notices.forEach(messages::warn);
  }

  private void writeDocument(Settings settings, StandardOutput out) {
    Path file =
        UserPaths.of(
            arguments.matchedOptionValue(CommandSpecs.OUT, Document.defaultName(analysis)));
    Document document = Document.named(file, analysis);
    Tables.checkPlace(file);
    UserPaths.refuseOverwriting(file, dataPaths);
    UserPaths.refuseOverwriting(file, layerPaths.values());
    Result result = compute(settings);
    messages.report("Writing", 1);
    Tables.writeBytes(document.writer().apply(result), file);
    messages.explain(result);
    if (!arguments.hasMatchedOption(CommandSpecs.OUT)) {
      out.print("Wrote " + file + "\n");
    }
  }

  /** The settings given as text. Files are only noted, so that a slip costs no reading. */
  private Settings readFlags() {
    for (String path : arguments.matchedPositionalValue(0, new String[0])) {
      dataPaths.add(UserPaths.of(path));
    }
    Settings settings = Settings.defaults();
    for (Option option : CommandSpecs.options(analysis)) {
      OptionSpec given = arguments.matchedOption(CommandSpecs.flag(option));
      if (given == null) {
        continue;
      }
      Object value = given.getValue();
      String text = value.toString();
      if (option.kind() == Option.Kind.LAYER
          && !option.choices().contains(text.toLowerCase(Locale.ROOT))) {
        layerPaths.put(option, layerFile(option, text));
      } else {
        settings = settings.with(option, text);
      }
    }
    return settings;
  }

  private static Path layerFile(Option option, String text) {
    Path file = UserPaths.of(text);
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(
          "%s takes %s, but '%s' is %s."
              .formatted(
                  CommandSpecs.flag(option),
                  option.choices().isEmpty()
                      ? "a file"
                      : String.join(", ", option.choices()) + " or a file",
                  text,
                  Files.exists(file) ? "a folder" : "not there"));
    }
    return file;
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

  private Result compute(Settings flags) {
    messages.report("Reading", 0);
    List<Table> data = Tables.read(dataPaths, flags);
    List<Table> everything = new ArrayList<>(data);
    Settings settings = flags;
    for (Map.Entry<Option, Path> layer : layerPaths.entrySet()) {
      Table table = readLayer(layer.getKey(), layer.getValue(), flags);
      everything.add(table);
      settings = settings.with(layer.getKey(), table);
    }
    try {
      Result result = analysis.run(data, settings, messages);
      messages.clearProgress();
      return result;
    } catch (InputException e) {
      // What the reader skipped or assumed is often the cause.
      everything.forEach(table -> table.notices().forEach(messages::warn));
      throw e;
    }
  }
}
