package org.coralcensus.fiji.command;

import ij.IJ;
import ij.Macro;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.coralcensus.fiji.macro.Form;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.macro.Recording;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.photo.BioFormats;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.models.ModelKind;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command by its title: with a macro's options, or else with those that a dialog asks for.
 */
public final class Commands implements BiConsumer<String, @Nullable String> {
  private static final List<List<Command>> MENU =
      List.of(
          List.of(StudyCommands.OPEN, StudyCommands.LIST, StudyCommands.DEMO),
          List.of(
              EditCommands.PROPOSE,
              EditCommands.ACCEPT,
              EditCommands.ADD,
              StudyCommands.REVIEW,
              EditCommands.DECIDE),
          Stream.concat(
                  Stream.of(StudyCommands.RUN),
                  Stream.of(ModelKind.values()).map(ModelCommands::of))
              .toList(),
          List.of(LensCommand.CORRECT, MeasureCommand.MEASURE));

  /** The titles, in the menu's groups. */
  public static List<List<String>> menu() {
    return MENU.stream().map(group -> group.stream().map(Command::title).toList()).toList();
  }

  @Override
  public void accept(String title, @Nullable String macroOptions) {
    BioFormats.useIfAmong(IJ.getClassLoader());
    try {
      Command command = named(title);
      if (macroOptions == null && Screen.exists()) {
        Recording.suppress();
        ask(command);
      } else {
        perform(
            command, Options.parse(Objects.toString(macroOptions, ""), command.fields()), false);
      }
    } catch (InputException | InvalidPathException e) {
      String message = String.valueOf(e.getMessage());
      IJ.error(title, Screen.exists() ? Screen.wrapped(message) : message);
    } catch (CancellationException e) {
      IJ.showStatus(title + " was cancelled");
      Macro.abort();
    }
  }

  private static void ask(Command command) {
    perform(
        command,
        Form.ask(command.title(), command.purpose(), command.fields())
            .orElseThrow(CancellationException::new),
        true);
  }

  private static void perform(Command command, Options options, boolean watched) {
    options.require(command.fields());
    if (watched) {
      Recording.record(command.title(), options.text(command.fields()));
    }
    command.work().run(options, watched);
  }

  private static Command named(String title) {
    List<Command> all = MENU.stream().flatMap(List::stream).toList();
    return all.stream()
        .filter(command -> command.title().equals(title))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no command `"
                        + title
                        + "`. Did you mean `"
                        + Spelling.nearest(title, all.stream().map(Command::title).toList())
                            .orElseThrow()
                        + "`?"));
  }
}
