package org.coralcensus.fiji.command;

import ij.IJ;
import ij.ImagePlus;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.editing.edits.DecisionEdits;
import org.coralcensus.editing.edits.History;
import org.coralcensus.editing.edits.PhotoEdits;
import org.coralcensus.editing.edits.ProposalEdits;
import org.coralcensus.editing.propose.EngineChoice;
import org.coralcensus.editing.propose.ProposalRequest;
import org.coralcensus.editing.propose.StudyProposals;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.photo.Selections;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.session.Engines;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.OutlineRef;

/** The windows' edits that need no pointer, as commands. */
final class EditCommands {
  private static final Field PHOTO =
      Field.required("photo", Field.Kind.TEXT, "As the photo list names it, such as 2013/Q1.jpg.");

  static final Command PROPOSE =
      new Command(
          "Propose Outlines",
          "Carries colonies into each photo that has no outlines yet, and suggests new ones. None counts until it is accepted.",
          List.of(
              StudyCommands.STUDY,
              Field.of("photo", Field.Kind.TEXT, "Only this photo, such as 2014/Q1.jpg.")
                  .hinting("all"),
              Field.of("plot", Field.Kind.TEXT, "Only this plot.").hinting("all"),
              Field.of("carried_only", Field.Kind.SWITCH, "Do not look for new colonies."),
              Field.of(
                      "engine",
                      Field.Kind.TEXT,
                      "auto takes the pretrained networks if they are there.")
                  .hinting("auto")
                  .suggesting(List.of("auto", "sam", "builtin"))
                  .folded(),
              Field.of(
                      "fetch_weights",
                      Field.Kind.SWITCH,
                      "Download the networks without asking, if they are missing.")
                  .folded()),
          EditCommands::propose);

  static final Command ACCEPT =
      new Command(
          "Accept Proposals",
          "Accepts a photo's proposals at once. To look at each, open the photo in the workbench.",
          List.of(
              StudyCommands.STUDY,
              PHOTO,
              Field.of(
                  "confidence",
                  Field.Kind.TEXT,
                  "Only those this sure, from 0 to 1. Default: all.")),
          EditCommands::accept);

  static final Command ADD =
      new Command(
          "Add Selections to Study",
          "Saves the open image's selection, or else the ROI Manager's entries, among a photo's outlines.",
          List.of(
              StudyCommands.STUDY,
              PHOTO,
              Field.of(
                  "name",
                  Field.Kind.TEXT,
                  "As in Porites #12 or scale 25 cm. Default: each one's own name.")),
          EditCommands::add);

  static final Command DECIDE =
      new Command(
          "Record Census Decision",
          "Saves a correction to a link or fate, as the workbench does under Doubts.",
          List.of(
              StudyCommands.STUDY,
              Field.required(
                  "action", Field.Kind.TEXT, "One of " + String.join(", ", actions()) + "."),
              PHOTO,
              Field.of("outline", Field.Kind.TEXT, "Its id, as in outlines.csv."),
              Field.of(
                  "photo_next",
                  Field.Kind.TEXT,
                  "The later photo, for link, unlink and same_plot."),
              Field.of("outline_next", Field.Kind.TEXT, "The later outline, for link and unlink.")),
          EditCommands::decide);

  private EditCommands() {}

  private static void propose(Options options, boolean watched) {
    Study study = Study.open(StudyCommands.folderOf(options));
    EngineChoice engine = engineOf(options);
    Predicate<PhotoRow> chosen = chosenIn(study, options);
    boolean fetch =
        options.has("fetch_weights")
            || (watched
                && engine != EngineChoice.BUILTIN
                && Engines.offer().filter(Screen::confirm).isPresent());
    try {
      List<StudyProposals.Outcome> outcomes =
          Job.run(
              PROPOSE.title(),
              watched,
              job -> {
                if (fetch) {
                  Engines.fetch(job);
                }
                job.say("Learning from the outlined photos…");
                var request =
                    new ProposalRequest(
                        Engines.start(engine, IJ::log), chosen, options.has("carried_only"));
                List<StudyProposals.Outcome> finished =
                    StudyProposals.propose(
                        study,
                        request,
                        job,
                        done -> IJ.log(done.row().name() + ": " + done.account()));
                job.stopIfCancelled();
                return finished;
              });
      if (outcomes.isEmpty()) {
        IJ.log("Every photo has outlines, so nothing was proposed.");
      }
    } finally {
      Session.changedOutside(study.folder());
    }
  }

  private static EngineChoice engineOf(Options options) {
    return Stream.of(EngineChoice.values())
        .filter(choice -> choice.name().equalsIgnoreCase(options.one("engine").orElse("auto")))
        .findFirst()
        .orElseThrow(() -> new InputException("`engine` must be auto, sam or builtin."));
  }

  private static Predicate<PhotoRow> chosenIn(Study study, Options options) {
    Set<PhotoRow> rows =
        options.all("photo").stream()
            .map(study::rowNamed)
            .collect(Collectors.toCollection(HashSet::new));
    for (String name : options.all("plot")) {
      List<PlotEntry> plots =
          study.plots().stream()
              .filter(plot -> plot.name().equals(name) || plot.plot().equals(name))
              .toList();
      if (plots.isEmpty()) {
        throw new InputException(
            "The study has no plot `" + name + "`. Check its spelling in the photo list.");
      }
      plots.forEach(plot -> rows.addAll(plot.rows()));
    }
    return row -> rows.isEmpty() || rows.contains(row);
  }

  private static void accept(Options options, boolean watched) {
    edit(
        options,
        (study, history) -> {
          PhotoRow row = rowOf(study, options, "photo");
          IJ.log(
              row.name()
                  + ": proposals accepted: "
                  + new ProposalEdits(study, row, history)
                      .acceptFrom(options.number("confidence", 0, 1).orElse(0.0)));
        });
  }

  private static void add(Options options, boolean watched) {
    ImagePlus image = Selections.currentImage();
    edit(
        options,
        (study, history) -> {
          PhotoRow row = rowOf(study, options, "photo");
          var edits = new PhotoEdits(study, row, history);
          Selections.requireSize(
              image, PhotoFile.info(study.photoOf(row).orElseThrow()).size(), row.name());
          List<Drawing> drawings =
              Selections.of(image).map(List::of).orElseGet(Selections::inManager);
          if (drawings.isEmpty()) {
            throw new InputException(
                "Nothing is selected, and the ROI Manager is empty. Draw something first.");
          }
          edits.add(
              drawings.stream()
                  .map(one -> Selections.named(one, options.one("name").orElse(one.name())))
                  .toList());
        });
  }

  private static void decide(Options options, boolean watched) {
    String word = options.one("action").orElseThrow();
    Decision.Action action =
        Stream.of(Decision.Action.values())
            .filter(known -> known.label().equalsIgnoreCase(word))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "`action` must be one of " + String.join(", ", actions()) + "."));
    edit(
        options,
        (study, history) -> {
          Function<String, OutlineRef> ref =
              ending ->
                  new OutlineRef(
                      rowOf(study, options, "photo" + ending).name(),
                      action == Decision.Action.SAME_PLOT
                          ? ""
                          : needed(options, "outline" + ending));
          DecisionEdits.record(
              study.folder(),
              history,
              new Decision(
                  action,
                  ref.apply(""),
                  Optional.of("_next").filter(any -> action.needsNext()).map(ref),
                  ""));
        });
  }

  private static void edit(Options options, BiConsumer<Study, History> change) {
    Study study = Study.open(StudyCommands.folderOf(options));
    change.accept(study, Session.of(study.folder()).history());
    Session.changedOutside(study.folder());
  }

  private static PhotoRow rowOf(Study study, Options options, String key) {
    return study.rowNamed(needed(options, key));
  }

  private static String needed(Options options, String key) {
    return options
        .one(key)
        .orElseThrow(
            () -> new InputException("`" + key + "` is missing, and this action needs it."));
  }

  private static List<String> actions() {
    return Stream.of(Decision.Action.values()).map(Decision.Action::label).toList();
  }
}
