package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.ModelRun;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.study.run.CensusInput;
import org.coralcensus.study.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command whose options are those of a model, so that they are listed in one place only. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpAutoWidth = true)
abstract class ModelSubcommand implements Callable<Integer> {
  private final ModelKind kind;
  private CommandSpec command = CommandSpec.create();

  @Mixin private ModelOutput output = new ModelOutput();

  ModelSubcommand(ModelKind kind) {
    this.kind = kind;
  }

  abstract List<Path> inputs();

  /** The flags that say how the inputs are read. */
  abstract Map<String, List<String>> tableFlags();

  @Spec
  final void addOptions(CommandSpec spec) {
    command = spec;
    for (Flag flag : kind.flags()) {
      String description =
          flag.description()
              + (flag.fallback().isEmpty() ? "" : " Default: " + flag.fallback() + ".");
      var option =
          OptionSpec.builder("--" + flag.name())
              .order(-1)
              .description(description.replace("%", "%%"));
      if (flag.label().isEmpty()) {
        option.type(boolean.class);
      } else {
        option
            .paramLabel(flag.label())
            .type(
                flag.isRepeatable() || flag.label().endsWith("...") ? String[].class : String.class)
            .hideParamSyntax(true);
      }
      spec.addOption(option.build());
    }
  }

  @Override
  public final Integer call() {
    var values = new TreeMap<>(tableFlags());
    values.values().removeIf(List::isEmpty);
    for (Flag flag : kind.flags()) {
      OptionSpec option = command.findOption("--" + flag.name());
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        values.put(
            flag.name(),
            flag.label().isEmpty() ? List.of(option.getValue().toString()) : option.stringValues());
      }
    }
    var run = new ModelRun(kind, Arguments.of(values, Path.of("")));
    return output.run(
        command,
        (out, execution) -> {
          if (kind == ModelKind.ANALYZE || inputs().isEmpty()) {
            return run.publish(inputs(), out, execution);
          }
          var progress = new ProgressBar(command.commandLine().getErr());
          CensusInput census =
              CensusInput.of(
                  inputs().get(0),
                  new RunOptions(Optional.empty(), true, execution.threads(), progress));
          return run.withWarnings(census.warnings())
              .publish(List.of(census.table()), out, execution);
        });
  }
}
