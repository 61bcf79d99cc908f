package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.List;
import org.coralcensus.imaging.photo.BioFormats;
import org.coralcensus.tables.results.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root command, which only lists the others. */
@Command(
    name = "coralcensus",
    description = "Turns reef photographs into census tables and population models.",
    footer = {
      "%nExamples:",
      "  coralcensus demo                  try it on a simulated reef",
      "  coralcensus init my-photos        list an archive in photos.csv",
      "  coralcensus run my-photos         write its tables and report",
      "  coralcensus help model            see a command's flags and examples"
    },
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = CoralCensusCommand.VersionLine.class)
final class CoralCensusCommand {
  private static final List<Class<?>> COMMANDS =
      List.of(
          // Studies
          DemoCommand.class,
          InitCommand.class,
          RunCommand.class,
          // Lenses and outlines
          CalibrateCommand.class,
          UndistortCommand.class,
          OutlineCommand.class,
          ProposeCommand.class,
          ReviewCommand.Accept.class,
          ReviewCommand.Reject.class,
          // Models
          ModelCommand.class,
          // Imports
          ImportCommand.class,
          // Clusters
          SubmitCommand.class,
          ShardCommand.class,
          MergeCommand.class,
          // Set-up
          InstallPluginCommand.class,
          WeightsCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean debug;

  @Option(
      names = "--bioformats",
      paramLabel = "PATH",
      scope = ScopeType.INHERIT,
      description =
          "A Fiji folder or bioformats_package.jar, for camera raw and other formats. Default: the variable "
              + BioFormats.VARIABLE
              + ".")
  void useBioFormats(@Nullable Path place) {
    if (place != null) {
      BioFormats.use(place);
    }
  }

  /** Sets up only the command that is named, since each costs start-up time. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    args.length > 0
                        && !args[0].equals("help")
                        && command.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    var root = new CommandLine(new CoralCensusCommand());
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      root.addSubcommand(command == ModelCommand.class ? ModelCommand.commandLine(args) : command);
    }
    return root;
  }

  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"coralcensus " + Version.current()};
    }
  }
}
