package org.coralcensus.editing.outlining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.segment.Prompt;
import org.locationtech.jts.geom.Envelope;

/** Boxes and clicks, which an outlining engine turns into edges. Each call may take a second. */
public final class AssistedEdits {
  /** How a prompt becomes outlines, the likeliest first. */
  public interface Engine {
    /** {@code others} are the drawings at which the outline must stop. */
    List<Drawing> outlines(Prompt prompt, List<Drawing> others);
  }

  /**
   * The outline that the engine made last, which further clicks refine.
   *
   * @param area as it was saved; if it differs now, the prompt no longer describes the outline
   */
  private record Draft(
      String id, double area, Prompt prompt, List<Drawing> alternatives, int shown) {}

  private final PhotoEditor editor;
  private final Engine engine;
  private Optional<Draft> draft = Optional.empty();

  public AssistedEdits(PhotoEditor editor, Engine engine) {
    this.editor = editor;
    this.engine = engine;
  }

  /**
   * Outlines and saves the colony in a box or loop. Around the selected outline or a proposal, it
   * draws that one anew.
   */
  public String around(PixelRegion area, ColonyLabel label) {
    PhotoContent content = editor.content();
    ToDoubleFunction<Drawing> likeness =
        outline -> Reshaping.likeness(boxOf(PhotoContent.regionOf(outline)), boxOf(area));
    Optional<Drawing> same =
        content.outlines().stream()
            .filter(outline -> likeness.applyAsDouble(outline) > PhotoContent.SAME_COLONY - 0.1)
            .max(Comparator.comparingDouble(likeness))
            // A small box on the proposal in hand is drawn around what is left of that colony.
            .or(
                () ->
                    inHand()
                        .filter(content::isProposal)
                        .filter(
                            proposal ->
                                PhotoContent.regionOf(proposal).intersection(area).area()
                                    > area.area() / 3));
    if (same.isEmpty()) {
      return create(Prompt.around(area), label)
          + " Click what is missing, and right-click what does not belong.";
    }
    Drawing old = same.get();
    if (!content.isSelected(old) && !content.isProposal(old)) {
      editor.select(List.of(old.id()));
      throw new InputException(
          "That colony is outlined already, and is now selected. Drag the box again to outline it anew.");
    }
    refine("outlining a colony anew", old, Prompt.around(area), found -> found);
    return "Outlined it anew.";
  }

  /** Outlines and saves the colony under one click. */
  public String at(Pixel click, ColonyLabel label) {
    String saved = create(Prompt.clicks(List.of(click), List.of()), label);
    return saved
        + draft
            .filter(made -> made.alternatives().size() > 1)
            .map(made -> " Tab shows the other outlines that this click may mean.")
            .orElse("");
  }

  /** Whether a click is near enough to the one selected outline to be meant as a correction. */
  public boolean wouldCorrect(Pixel click) {
    return inHand()
        .filter(
            outline -> {
              var near = new Envelope(PhotoContent.regionOf(outline).bounds());
              near.expandBy(0.5 * near.maxExtent());
              return near.contains(click.coordinate());
            })
        .isPresent();
  }

  /** Makes the selected outline take in a spot, or leave it out. */
  public String correct(Pixel click, boolean inside) {
    Drawing old = inHand().orElseThrow(() -> new InputException("Select one colony to correct."));
    Prompt sofar =
        currentDraft()
            .filter(made -> made.shown() == 0)
            .map(Draft::prompt)
            .orElseGet(() -> Prompt.correcting(PhotoContent.regionOf(old)));
    refine(
        "correcting an outline",
        old,
        sofar.withClick(click, inside),
        // An outline that was accepted or edited before may hold handwork, which must stay.
        found ->
            sofar.kind() == Prompt.Kind.CARRIED
                ? Reshaping.changedAt(PhotoContent.regionOf(old), found, click, inside)
                : found);
    return inside ? "Took that in." : "Left that out.";
  }

  /** Saves the next of the outlines that one click may mean, in place of the present one. */
  public String nextAlternative() {
    Draft made =
        currentDraft()
            .filter(any -> any.alternatives().size() > 1)
            .orElseThrow(
                () ->
                    new InputException(
                        "There are no other outlines to show. They come with a colony that was made by one click."));
    int next = (made.shown() + 1) % made.alternatives().size();
    Drawing chosen = made.alternatives().get(next);
    Drawing old = inHand().orElseThrow();
    editor.step(
        "choosing another outline",
        () -> editor.put(new Drawing(old.id(), old.name(), chosen.shape(), chosen.properties())));
    remember(made.prompt(), made.alternatives(), next);
    return "Outline " + (next + 1) + " of " + made.alternatives().size() + " is saved.";
  }

  /** The prompt behind the selected outline, while clicks go on refining it. */
  public Optional<Prompt> prompt() {
    return currentDraft().map(Draft::prompt);
  }

  private String create(Prompt prompt, ColonyLabel label) {
    List<Drawing> found = ask(prompt, editor.content().drawings());
    String saved =
        editor.add(
            List.of(
                new Drawing("", label.name(), found.get(0).shape(), found.get(0).properties())));
    remember(prompt, found, 0);
    return saved;
  }

  private void refine(String what, Drawing old, Prompt prompt, UnaryOperator<PixelRegion> adopt) {
    List<Drawing> others =
        editor.content().drawings().stream().filter(other -> !other.id().equals(old.id())).toList();
    PixelRegion found = PhotoContent.regionOf(ask(prompt, others).get(0));
    editor.reshape(what, old, adopt.apply(found));
    remember(prompt, List.of(), 0);
  }

  private List<Drawing> ask(Prompt prompt, List<Drawing> others) {
    List<Drawing> found = engine.outlines(prompt, others);
    if (found.isEmpty()) {
      throw new InputException(
          "No colony was found there, so nothing changed. Try a closer box, or trace it with the pen.");
    }
    return found;
  }

  private void remember(Prompt prompt, List<Drawing> alternatives, int shown) {
    draft =
        inHand()
            .map(
                saved ->
                    new Draft(
                        saved.id(),
                        PhotoContent.regionOf(saved).area(),
                        prompt,
                        alternatives,
                        shown));
  }

  private Optional<Draft> currentDraft() {
    return inHand()
        .flatMap(
            outline ->
                draft.filter(
                    made ->
                        made.id().equals(outline.id())
                            && made.area() == PhotoContent.regionOf(outline).area()));
  }

  private Optional<Drawing> inHand() {
    PhotoContent content = editor.content();
    return content.outlines().stream()
        .filter(content::isSelected)
        .filter(any -> content.selected().size() == 1)
        .findFirst();
  }

  private static PixelRegion boxOf(PixelRegion region) {
    return new PixelRegion(region.geometry().getEnvelope());
  }
}
