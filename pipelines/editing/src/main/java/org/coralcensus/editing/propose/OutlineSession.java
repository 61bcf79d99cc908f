package org.coralcensus.editing.propose;

import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.Prompt;

/**
 * One photo, open for outlining by boxes, loops and clicks. Threads may share it until it is
 * closed.
 */
public final class OutlineSession implements AutoCloseable {
  /** An orthophoto is reduced to between this and twice this, to fit in memory. */
  private static final int LONG_SIDE_PX = 6000;

  private final Picture picture;
  private final Outliner outliner;

  private OutlineSession(Picture picture) {
    this.picture = picture;
    this.outliner = Outliner.of(picture);
  }

  public static OutlineSession open(Path photo) {
    return new OutlineSession(PhotoFile.colour(photo, LONG_SIDE_PX));
  }

  /** Spends a moment now, so that a person's first prompt is as quick as the rest. */
  public OutlineSession warmedUp() {
    outliner.warmUp();
    return this;
  }

  /** The colony, with its source and confidence. Empty for a prompt off the photo or of no size. */
  public Optional<Drawing> outline(String id, String name, Prompt prompt) {
    return Optional.of(outliner.outline(prompt))
        .filter(outlined -> !outlined.region().isEmpty())
        .map(outlined -> outlined.drawing(id, name, Outliner.SOURCE));
  }

  @Override
  public void close() {
    picture.close();
  }
}
