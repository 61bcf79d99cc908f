package org.coralcensus.imaging.segment.networks;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.cues.BuiltInEngine;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Window;
import org.coralcensus.imaging.weights.PublishedModel;
import org.coralcensus.imaging.weights.Weights;

/** Outlines with SAM, mixed with the built-in engine's cues, and describes with DINOv2. */
public final class SamEngine implements OutliningEngine {
  private final Sam sam;
  private final Supplier<Dino> dino;
  private final BuiltInEngine cues;

  private SamEngine(Sam sam, Supplier<Dino> dino, BuiltInEngine cues) {
    this.sam = sam;
    this.dino = dino;
    this.cues = cues;
  }

  /**
   * Loads SAM, which takes about a second. DINOv2 waits until it is needed.
   *
   * @throws InputException if a file is missing or damaged, or the runtime cannot start here
   */
  public static SamEngine load(Weights weights) {
    Path samFile = weights.verifiedFileOf(PublishedModel.SAM);
    Path dinoFile = weights.verifiedFileOf(PublishedModel.DINO);
    Map<Path, Dino> loaded = new ConcurrentHashMap<>();
    return new SamEngine(
        new Sam(samFile), () -> loaded.computeIfAbsent(dinoFile, Dino::new), new BuiltInEngine());
  }

  /** The same networks, with cues that were fitted to other photos. */
  public SamEngine mixedWith(BuiltInEngine other) {
    return new SamEngine(sam, dino, other);
  }

  @Override
  public String name() {
    return "sam";
  }

  @Override
  public Outliner open(Picture picture) {
    return new SamOutliner(sam, picture, cues.open(picture));
  }

  @Override
  public Appearance describe(Window window) {
    return dino.get().describe(window);
  }

  @Override
  public boolean knowsTissue() {
    return true;
  }
}
