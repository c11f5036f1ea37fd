package org.hepgrid.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the completion script for bash and zsh. The build runs it for the archive. */
final class CompletionScript {
  private CompletionScript() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    CommandLine root = CommandSpecs.commandLine();
    for (Analysis analysis : Analysis.values()) {
      CommandSpec command =
          requireNonNull(root.getSubcommands().get(analysis.key())).getCommandSpec();
      CommandSpecs.options(analysis).forEach(option -> offerChoices(command, option));
    }
    Files.writeString(Path.of(args[0]), AutoComplete.bash("hepgrid", root));
  }

  private static void offerChoices(CommandSpec command, Option option) {
    OptionSpec flag = command.findOption(CommandSpecs.flag(option));
    if (option.kind() != Option.Kind.SWITCH && !option.choices().isEmpty()) {
      command.remove(flag);
      command.addOption(flag.toBuilder().completionCandidates(option.choices()).build());
    }
  }
}
