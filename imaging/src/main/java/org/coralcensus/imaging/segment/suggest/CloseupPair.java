package org.coralcensus.imaging.segment.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.cues.BuiltInEngine;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The same ground in two years. The engine outlines a colony in both, and only the difference is
 * applied to the person's outline, so that the engine's own habits cancel.
 */
final class CloseupPair implements AutoCloseable {
  /** Below this share of change, the photos show the same colony and no engine is asked. */
  private static final double UNCHANGED = 0.06;

  /** A colony that lost this share of its old ground is partly dead; less is a receding edge. */
  private static final double PARTLY_DEAD = 0.2;

  /** CIE lightness above the reef around. It is judged by eye, and errs toward unsure. */
  private static final double WHITER = 18;

  /** Below this overlap of the two years, the radius changed by more than a prompt allows for. */
  private static final double LARGE_CHANGE = 0.85;

  /** More pieces than a fission leaves are the noise of two poor outlines. */
  private static final int MOST_NEW_PIECES = 2;

  /** Enough for the smallest colony of a close-up to be three cells across. */
  private static final int MOST_CELLS = 20;

  private static final int FEWEST_CELLS = 14;

  /** One year's picture. Its appearance is slow to find, and often not needed. */
  private final class Year {
    private final Picture picture;
    private final Outliner outliner;
    private @Nullable Appearance appearance;

    Year(Picture picture) {
      this.picture = picture;
      outliner = engine.open(picture);
    }

    Appearance appearance() {
      int cells = closeup.members().size() > 1 ? MOST_CELLS : FEWEST_CELLS;
      ImageSize size = picture.stored();
      if (appearance == null) {
        appearance =
            engine.describe(
                Window.square(picture, size.centre().coordinate(), size.longSide(), cells));
      }
      return appearance;
    }
  }

  private final OutliningEngine engine;
  private final Closeup closeup;
  private final List<ColonyOutline> colonies;
  private final Year later;
  private final Optional<Year> earlier;

  CloseupPair(OutliningEngine engine, Closeup closeup, PhotoPixels photo, OtherYear other) {
    this.engine = engine;
    this.closeup = closeup;
    Envelope shown = closeup.outward(closeup.size().bounds()).bounds();
    colonies =
        other.colonies().stream().filter(c -> c.region().bounds().intersects(shown)).toList();
    later = new Year(closeup.cut(photo));
    earlier = other.photo().map(pixels -> new Year(closeup.cut(pixels, other.toPhoto())));
  }

  Suggestion carry(ColonyOutline colony) {
    PixelRegion drawn = closeup.inward(colony.region());
    var unsure = new Suggestion(colony, Optional.of(colony.region()), Condition.UNSURE, 0);
    if (drawn.area() < 4) {
      return unsure;
    }
    if (earlier.isPresent()) {
      return compared(colony, drawn, earlier.get());
    }
    Outlined now = later.outliner.outline(Prompt.carried(drawn));
    return now.region().isEmpty()
        ? unsure
        : new Suggestion(
            colony.at(closeup.outward(now.region())),
            unsure.before(),
            Condition.UNSURE,
            now.confidence() / 2);
  }

  private Suggestion compared(ColonyOutline colony, PixelRegion drawn, Year then) {
    PhotoChange change = PhotoChange.around(drawn, then.picture, later.picture);
    PixelRegion placed = drawn.map(change.shift()::apply).intersection(closeup.size().bounds());
    PixelRegion before = closeup.outward(placed);
    var same = new Suggestion(colony.at(before), Optional.of(before), Condition.ALIVE, 1);
    double changed = change.of(placed);
    if (placed.area() < 4 || change.blank().meanOver(placed) > 0.5) {
      return new Suggestion(colony, Optional.of(colony.region()), Condition.UNSURE, 0);
    }
    if (changed < UNCHANGED) {
      return new Suggestion(same.colony(), same.before(), Condition.ALIVE, 0.99 - changed);
    }
    PixelRegion all =
        PixelRegion.union(colonies.stream().map(c -> closeup.inward(c.region())).toList());
    Likeness tissue = Likeness.of(then.appearance(), drawn, all);
    PlacedRaster likeness = tissue.over(later.appearance());
    double best =
        Likeness.ofBestPart(likeness, placed)
            / Likeness.ofBestPart(tissue.over(then.appearance()), drawn);
    if (!isRecognised(best, change.changed().meanOver(placed))) {
      boolean dead = Likeness.isDead(best, likeness.meanOver(placed)) && tissue.isTelling();
      return dead && !isWhite(placed)
          ? new Suggestion(same.colony(), same.before(), Condition.DEAD, Math.min(0.95, 1 - best))
          : same.unsure();
    }
    Outlined was = then.outliner.outline(Prompt.carried(drawn));
    PixelRegion wasPlaced = was.region().map(change.shift()::apply);
    Outlined now = outlineNow(placed, wasPlaced);
    List<PixelRegion> losses = new ArrayList<>(turnedToReef(drawn, placed, all, then, change));
    if (engine.knowsTissue()) {
      double usual = Likeness.ofBestPart(likeness, placed);
      losses.removeIf(patch -> likeness.meanOver(patch) >= 0.85 * usual);
      PixelRegion alwaysOdd = Likeness.deadPatches(tissue.over(then.appearance()), drawn);
      losses.add(
          tissue.isTelling()
              ? Likeness.deadPatches(likeness, placed)
                  .minus(alwaysOdd.grown(likeness.window().cellPx()))
              : PixelRegion.EMPTY);
    }
    PixelRegion dead = PixelRegion.union(losses);
    PixelRegion living = PairedEdge.moved(placed, wasPlaced, now.region(), dead, change.changed());
    // An engine that cannot repeat the person's outline in its own photo cannot measure its change.
    if (living.isEmpty()
        || Regions.overlap(Regions.withoutHoles(wasPlaced), Regions.withoutHoles(placed)) < 0.5
        || living.patches().size() > placed.patches().size() + MOST_NEW_PIECES) {
      return same.unsure();
    }
    boolean lost =
        placed.minus(living).area() > PARTLY_DEAD * placed.area()
            || dead.minus(living).area() > PARTLY_DEAD / 4 * placed.area();
    return new Suggestion(
        colony.at(closeup.outward(living)),
        same.before(),
        lost ? Condition.PARTLY_DEAD : Condition.ALIVE,
        now.confidence() * Regions.overlap(wasPlaced, placed));
  }

  /**
   * A prompt holds its answer back, so a large change is followed one step further, if the engine
   * could repeat the person's outline in the other year.
   */
  private Outlined outlineNow(PixelRegion placed, PixelRegion was) {
    Outlined now = later.outliner.outline(Prompt.carried(placed));
    boolean steady = Regions.overlap(was, placed) >= LARGE_CHANGE;
    return !steady || now.region().isEmpty() || Regions.overlap(now.region(), was) >= LARGE_CHANGE
        ? now
        : later.outliner.outline(Prompt.carried(now.region()));
  }

  /** Where the very same bumps and colours are still there, the colony is too. */
  private boolean isRecognised(double likeness, double changed) {
    boolean byColourAlone = !engine.knowsTissue() && changed > 0.6;
    return changed < 0.3 || likeness >= (byColourAlone ? Likeness.ALIVE_BY_COLOUR : Likeness.ALIVE);
  }

  /**
   * Parts that had the colony's colour and texture, and now have those of the reef around. These
   * cues place a loss far more finely than a network's patches do, but only on a plain colony.
   */
  private List<PixelRegion> turnedToReef(
      PixelRegion drawn, PixelRegion placed, PixelRegion all, Year then, PhotoChange change) {
    Window window = change.changed().window();
    int across = window.width() / 2;
    int down = window.height() / 2;
    var cues = new BuiltInEngine();
    Appearance before = cues.describe(new Window(then.picture, window.crop(), across, down));
    Likeness tissue = Likeness.of(before, drawn, all);
    if (tissue.own() - tissue.surroundings() < Likeness.PLAIN_CONTRAST) {
      return List.of();
    }
    PlacedRaster now =
        tissue.over(cues.describe(new Window(later.picture, window.crop(), across, down)));
    Raster fall = tissue.over(before).values().with(now.values(), (was, is) -> was - is);
    return new PlacedRaster(now.window(), fall)
        .above(0.4, 3).intersection(placed).patches().stream()
            .map(PixelRegion::new)
            .filter(patch -> patch.area() >= 0.03 * placed.area())
            .filter(patch -> change.changed().meanOver(patch) > 0.8 && !isWhite(patch))
            .toList();
  }

  /**
   * Bleached tissue cannot be told from a fresh skeleton, so a white colony is never called dead.
   */
  private boolean isWhite(PixelRegion region) {
    Window window = later.appearance().window().finer(4);
    Raster lightness = window.lab().get(0);
    Raster inside = window.cover(region);
    return lightness.meanWeightedBy(inside) - lightness.meanWeightedBy(inside.map(in -> 1 - in))
        > WHITER;
  }

  @Override
  public void close() {
    later.picture.close();
    earlier.ifPresent(year -> year.picture.close());
  }
}
