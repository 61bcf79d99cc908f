package org.coralcensus.editing.propose;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Prompt;
import org.locationtech.jts.geom.Envelope;

/**
 * Boxes, loops and clicks, as saved in GeoJSON or an ImageJ ROI set.
 *
 * @param marks scales, frames and the like that were saved among them
 */
public record PromptFile(
    List<Entry> entries, List<Drawing> marks, List<DrawingSet.Skipped> skipped) {
  private static final Set<String> OUTSIDE =
      Set.of("outside", "out", "background", "negative", "0", "-1", "false");
  private static final Set<String> INSIDE =
      Set.of("inside", "in", "foreground", "positive", "1", "true");
  private static final Pattern CLICK_NAME = Pattern.compile("(?i)\\s*(inside|outside)(-\\d+)*\\s*");

  /** One colony to outline. */
  public record Entry(String id, String name, Prompt prompt) {}

  public static PromptFile read(Path file) {
    DrawingSet set = DrawingFile.read(file);
    List<Entry> entries = new ArrayList<>();
    List<Drawing> marks = new ArrayList<>();
    List<Drawing> corrections = new ArrayList<>();
    for (Drawing drawing : set.drawings()) {
      if (!Markup.of(List.of(drawing), Naming.DEFAULT).marks().isEmpty()) {
        marks.add(drawing);
        continue;
      }
      Prompt prompt = promptOf(file, drawing);
      boolean clicksOnly = prompt.kind() == Prompt.Kind.CLICKS;
      if (clicksOnly && (prompt.inside().isEmpty() || drawing.properties().containsKey("prompt"))) {
        corrections.add(drawing);
      } else {
        entries.add(
            new Entry(
                drawing.id(),
                CLICK_NAME.matcher(drawing.name()).matches() ? "" : drawing.name(),
                prompt));
      }
    }
    corrections.forEach(correction -> join(file, correction, entries));
    return new PromptFile(entries, marks, set.skipped());
  }

  /** Clicks join the prompt that they name, or else the nearest. */
  private static void join(Path file, Drawing correction, List<Entry> entries) {
    String named = correction.properties().get("prompt");
    Prompt clicks = promptOf(file, correction);
    for (Pixel click :
        Stream.concat(clicks.inside().stream(), clicks.outside().stream()).toList()) {
      Entry entry =
          entries.stream()
              .filter(candidate -> named == null || candidate.id().equals(named))
              .min(Comparator.comparingDouble(candidate -> distance(candidate.prompt(), click)))
              .orElseThrow(
                  () ->
                      new InputException(
                          file,
                          "prompt " + correction.id(),
                          "belongs to no box, loop or inside click",
                          "Add one, or correct its `prompt` property"));
      entries.set(
          entries.indexOf(entry),
          new Entry(
              entry.id(),
              entry.name(),
              entry.prompt().withClick(click, clicks.inside().contains(click))));
    }
  }

  private static double distance(Prompt prompt, Pixel click) {
    return prompt.area().isEmpty()
        ? prompt.inside().stream().mapToDouble(click::distanceTo).min().orElse(Double.MAX_VALUE)
        : prompt.area().geometry().distance(PixelRegion.FACTORY.createPoint(click.coordinate()));
  }

  private static Prompt promptOf(Path file, Drawing drawing) {
    List<Pixel> vertices = drawing.shape().vertices();
    Prompt prompt = Prompt.clicks(List.of(), List.of());
    if (drawing.shape() instanceof Shape.Area area) {
      prompt = Prompt.around(area.region());
    } else if (drawing.shape() instanceof Shape.Line) {
      prompt =
          vertices.size() == 2
              ? Prompt.box(new Envelope(vertices.get(0).coordinate(), vertices.get(1).coordinate()))
              : Prompt.around(PixelRegion.inside(vertices));
    } else {
      for (int i = 0; i < vertices.size(); i++) {
        prompt = prompt.withClick(vertices.get(i), isInside(file, drawing, i));
      }
    }
    for (String side : List.of("inside", "outside")) {
      JsonNode listed = json(drawing, side);
      for (JsonNode xy : listed.path(0).isNumber() ? List.of(listed) : listed) {
        if (!xy.path(0).isNumber() || !xy.path(1).isNumber()) {
          throw new InputException(
              file,
              "prompt " + drawing.id(),
              "`" + side + "` is not a list of positions",
              "Write it as in [[120, 45], [130, 60]]");
        }
        prompt =
            prompt.withClick(
                new Pixel(xy.get(0).asDouble(), xy.get(1).asDouble()), side.equals("inside"));
      }
    }
    return prompt;
  }

  private static boolean isInside(Path file, Drawing drawing, int click) {
    Matcher name = CLICK_NAME.matcher(drawing.name());
    String label =
        drawing.properties().containsKey("labels")
            ? json(drawing, "labels").path(click).asText()
            : drawing.properties().getOrDefault("label", name.matches() ? name.group(1) : "inside");
    String plain = label.strip().toLowerCase(Locale.ROOT);
    if (!INSIDE.contains(plain) && !OUTSIDE.contains(plain)) {
      throw new InputException(
          file,
          "prompt " + drawing.id(),
          "has a click labelled `" + label + "`",
          "Label each click 1 or `inside`, or 0 or `outside`");
    }
    return INSIDE.contains(plain);
  }

  /** A property that is not JSON stays text, which lists nothing. */
  private static JsonNode json(Drawing drawing, String property) {
    String text = drawing.properties().getOrDefault(property, "[]");
    try {
      return text.equals("[]")
          ? JsonNodeFactory.instance.arrayNode()
          : new ObjectMapper().readTree(text);
    } catch (JsonProcessingException notJson) {
      return JsonNodeFactory.instance.arrayNode().add(text);
    }
  }
}
