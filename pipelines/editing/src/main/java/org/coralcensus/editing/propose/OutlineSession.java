package org.coralcensus.editing.propose;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;

/**
 * One photo, open for outlining by boxes, loops and clicks. Threads may share it until it is
 * closed. Every method may take a second, so none belongs on a window's thread.
 */
public final class OutlineSession implements AutoCloseable {
  /** The {@link Drawing#SOURCE} of outlines made from a person's box, loop or clicks. */
  public static final String SOURCE = "assisted";

  /** An orthophoto is reduced to between this and twice this, to fit in memory. */
  private static final int LONG_SIDE_PX = 6000;

  private final Picture picture;
  private final String engine;
  private final Outliner outliner;

  private OutlineSession(Picture picture, OutliningEngine engine) {
    this.picture = picture;
    this.engine = engine.name();
    this.outliner = engine.open(picture);
  }

  public static OutlineSession open(Path photo, OutliningEngine engine) {
    return new OutlineSession(PhotoFile.colour(photo, LONG_SIDE_PX), engine);
  }

  /** Spends a moment now, so that a person's first prompt is as quick as the rest. */
  public OutlineSession warmedUp() {
    outliner.warmUp();
    return this;
  }

  /** Encodes ahead: give it the box so far while it is dragged, or the outline to be corrected. */
  public void prepare(Prompt expected) {
    outliner.prepare(expected);
  }

  public Optional<Drawing> outline(String id, String name, Prompt prompt) {
    return outline(id, name, prompt, List.of());
  }

  /**
   * The colony, with its source, engine and confidence. Empty for a prompt off the photo or of no
   * size.
   *
   * @param others the photo's marks and other colonies, at which the outline stops
   */
  public Optional<Drawing> outline(String id, String name, Prompt prompt, List<Drawing> others) {
    return drawings(id, name, List.of(outliner.outline(prompt)), prompt, others).stream()
        .findFirst();
  }

  /** The outlines that one click may mean, likeliest first. Other prompts have only one. */
  public List<Drawing> alternatives(String id, String name, Prompt prompt, List<Drawing> others) {
    return drawings(id, name, outliner.alternatives(prompt), prompt, others);
  }

  private List<Drawing> drawings(
      String id, String name, List<Outlined> outlines, Prompt prompt, List<Drawing> others) {
    boolean corrected = prompt.clicks().size() > (prompt.kind() == Prompt.Kind.CLICKS ? 1 : 0);
    return outlines.stream()
        .map(Barriers.of(others)::stopped)
        .filter(outlined -> !outlined.region().isEmpty())
        .map(outlined -> outlined.drawing(id, name, SOURCE).with(DrawnBy.ENGINE, engine))
        .map(drawing -> corrected ? DrawnBy.corrected(drawing) : drawing)
        .toList();
  }

  @Override
  public void close() {
    picture.close();
  }
}
