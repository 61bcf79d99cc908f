package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.editing.propose.OutlineSession;
import org.coralcensus.editing.propose.PromptFile;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.segment.Prompt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "outline",
    description = "Turn boxes, rough loops and clicks into colony outlines.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coralcensus outline Q1.jpg --prompts boxes.geojson --out Q1.geojson",
      "  coralcensus outline Q1.jpg --prompts boxes.zip --out Q1.zip",
      "",
      "An upright rectangle is a box, any other area a loop, and points are clicks",
      "inside. Points named `outside` correct the nearest prompt. Each outline keeps",
      "its prompt's id and name. Marks such as `scale 25 cm` pass through, and",
      "outlines stop at a frame, a rig and each other."
    })
@SuppressWarnings("NullAway.Init")
final class OutlineCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EngineFlags engine;

  @Parameters(paramLabel = "PHOTO", description = "The photo.")
  Path photo;

  @Option(
      names = "--prompts",
      required = true,
      paramLabel = "FILE",
      description = "GeoJSON or an ImageJ ROI set, in the photo's pixels.")
  Path prompts;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The .geojson or .zip to write.")
  Path out;

  @Override
  public Integer call() {
    PromptFile file = PromptFile.read(prompts);
    if (file.entries().isEmpty()) {
      throw new InputException(prompts, "holds no box, loop or click", "Draw one for each colony");
    }
    requireNobodysWork(file);
    PrintWriter err = spec.commandLine().getErr();
    file.skipped()
        .forEach(skipped -> err.println("Skipped " + skipped.id() + ": " + skipped.reason()));
    // A mistyped photo is reported before any download.
    PhotoFile.info(photo);
    List<Drawing> outlines;
    try (var session = OutlineSession.open(photo, engine.start(err))) {
      outlines = outlineAll(session, file, err);
    }
    if (outlines.isEmpty()) {
      throw new InputException(
          prompts, "gave no outline", "Give positions in the photo's pixels, with y downward");
    }
    DrawingFile.write(out, Stream.concat(outlines.stream(), file.marks().stream()).toList());
    spec.commandLine()
        .getOut()
        .println(
            "Wrote " + outlines.size() + " of " + file.entries().size() + " outlines to " + out);
    return outlines.size() < file.entries().size() ? Main.PARTLY_DONE : Main.DONE;
  }

  /** Small prompts go first, since a large box is apt to take in a small neighbour. */
  private List<Drawing> outlineAll(OutlineSession session, PromptFile file, PrintWriter err) {
    List<Drawing> others = new ArrayList<>(file.marks());
    others.addAll(marksOfPhoto(err));
    Map<PromptFile.Entry, Drawing> made = new HashMap<>();
    List<PromptFile.Entry> entries = new ArrayList<>(file.entries());
    entries.sort(Comparator.comparingDouble(entry -> entry.prompt().area().area()));
    for (PromptFile.Entry entry : entries) {
      Optional<Drawing> outline = session.outline(entry.id(), entry.name(), entry.prompt(), others);
      outline.ifPresent(drawing -> made.put(entry, drawing));
      // A click alone leaves its colony's size too open to hold a neighbour back.
      outline.filter(any -> entry.prompt().kind() != Prompt.Kind.CLICKS).ifPresent(others::add);
      if (outline.isEmpty()) {
        err.println(
            "Prompt "
                + entry.id()
                + " gave no outline: it is off the photo, outside the frame or under 2 pixels wide.");
      }
    }
    return file.entries().stream().map(made::get).filter(Objects::nonNull).toList();
  }

  /** The frame and rig may have been marked already, in the photo's own outline file. */
  private List<Drawing> marksOfPhoto(PrintWriter err) {
    try {
      return DrawingFile.beside(photo).stream()
          .flatMap(own -> DrawingFile.read(own).drawings().stream())
          .filter(drawing -> !Markup.of(List.of(drawing), Naming.DEFAULT).marks().isEmpty())
          .toList();
    } catch (InputException e) {
      err.println("The photo's own marks were not used: " + e.getMessage());
      return List.of();
    }
  }

  /** An earlier result may be replaced, unless it holds something that this one will not. */
  private void requireNobodysWork(PromptFile file) {
    Set<String> marks = file.marks().stream().map(Drawing::id).collect(Collectors.toSet());
    if (out.toFile().length() > 0
        && DrawingFile.read(out).drawings().stream()
            .anyMatch(d -> !d.source().equals(OutlineSession.SOURCE) && !marks.contains(d.id()))) {
      throw new InputException(
          out, "holds shapes that this command did not make", "Give --out another name");
    }
  }
}
