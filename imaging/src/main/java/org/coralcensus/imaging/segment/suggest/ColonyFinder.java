package org.coralcensus.imaging.segment.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds what looks like the study's colonies in one photo. The levels are {@link TissueClassifier}
 * scores, chosen on the strung quadrats so that three finds in four lie on coral.
 */
public final class ColonyFinder {
  /** A patch reaches as far as the first level, and counts if it peaks above the second. */
  private static final double EDGE = 0.6;

  private static final double PEAK = 0.8;

  /** The least mean score within a finished outline. */
  private static final double LEAST_MEAN = 0.6;

  /** Like the levels above, chosen on the ten strung quadrats, for few and right proposals. */
  private static final double LEAST_CONFIDENCE = 0.44;

  /** A score this many standard deviations above the reef's is no accident of the reef. */
  private static final double CLEAR_OF_REEF = 4;

  /** A choice: how far faint scores may be raised where last year's photo can check them. */
  private static final double MOST_GAIN = 1.8;

  private static final double LEAST_CELLS = 1;

  /** A choice of speed, since each patch is outlined. */
  private static final int MOST_IN_A_TILE = 40;

  /** A rough patch says less than last year's outline does, so it gets a closer look. */
  private static final double LEAST_FILL = 0.3;

  /** Touching colonies make one patch, and each round outlines one more of them. */
  private static final int ROUNDS = 3;

  /** Colour and texture mistake real reef for coral unless the two are this far apart. */
  private static final double LEAST_PLAIN_SEPARATION = 3;

  private final OutliningEngine engine;
  private final PhotoPixels photo;
  private final Supplier<Optional<TissueClassifier>> classifier;
  private final List<Window> tiles;
  private final Map<Window, PlacedRaster> scored = new HashMap<>();
  private Optional<Appearance> latest = Optional.empty();

  /**
   * {@code classifier} is asked only when needed, since learning is slow. {@code known} are
   * colonies expected in this photo, which tell how large colonies are.
   */
  public ColonyFinder(
      OutliningEngine engine,
      PhotoPixels photo,
      Supplier<Optional<TissueClassifier>> classifier,
      List<PixelRegion> known) {
    this.engine = engine;
    this.photo = photo;
    this.classifier = classifier;
    tiles = PhotoTiles.of(engine, photo, known);
  }

  /** Whether an engine, so taught, can tell colonies from reef. */
  public static boolean canSearch(OutliningEngine engine, Optional<TissueClassifier> taught) {
    return taught
        .filter(one -> engine.knowsTissue() || one.separation() >= LEAST_PLAIN_SEPARATION)
        .isPresent();
  }

  /** Learns and scores the first tile, which can be done while colonies are being carried. */
  public synchronized void prepare() {
    if (canSearch(engine, classifier.get())) {
      scored.computeIfAbsent(tiles.get(0), this::score);
    }
  }

  synchronized boolean looksAlive(PixelRegion region) {
    Coordinate middle = region.bounds().centre();
    Window tile =
        Collections.min(
            tiles, Comparator.comparingDouble(t -> t.bounds().centre().distance(middle)));
    return canSearch(engine, classifier.get())
        && scored.computeIfAbsent(tile, this::score).meanOver(region) >= LEAST_MEAN;
  }

  /**
   * New colonies within {@code visible}.
   *
   * @param taken colonies that are known already, and places that were proposed and turned down
   * @param other what its photo showed just the same is not new
   */
  public synchronized List<Suggestion> find(
      PixelRegion visible, List<PixelRegion> taken, Optional<OtherYear> other) {
    List<PixelRegion> claimed = new ArrayList<>(taken.stream().map(Regions::withoutHoles).toList());
    List<Suggestion> found = new ArrayList<>();
    for (Window tile : canSearch(engine, classifier.get()) ? tiles : List.<Window>of()) {
      if (tile.cover(visible).max() < 0.5) {
        continue;
      }

      PlacedRaster scores =
          new PlacedRaster(
              tile, scored.computeIfAbsent(tile, this::score).values().map(s -> s * gain(other)));
      List<PixelRegion> places = places(scores, visible, claimed);
      for (int round = 0; round < ROUNDS && !places.isEmpty(); round++) {
        List<PixelRegion> added = new ArrayList<>();
        for (Outlined outlined : outlines(places, other)) {
          Optional<Suggestion> one = judged(outlined, scores, visible, claimed);
          one.ifPresent(found::add);
          one.map(Suggestion::region).ifPresent(added::add);
          one.map(Suggestion::region).ifPresent(claimed::add);
        }
        List<PixelRegion> begun =
            places.stream()
                .filter(p -> added.stream().anyMatch(a -> a.geometry().intersects(p.geometry())))
                .toList();
        places = places(scores, PixelRegion.union(begun), claimed);
      }
    }
    return found;
  }

  /**
   * A recruit fills a cell or two, so it scores about half as much as a colony. That will do where
   * the reef scores evenly low, and another year's photo can confirm that something appeared.
   */
  private double gain(Optional<OtherYear> other) {
    double clear = CLEAR_OF_REEF / classifier.get().orElseThrow().separation();
    return other.flatMap(OtherYear::photo).isEmpty()
        ? 1
        : Math.max(1, Math.min(MOST_GAIN, PEAK / clear));
  }

  /** Patches that look alive and belong to no known colony, nor to its rim. The likeliest first. */
  private static List<PixelRegion> places(
      PlacedRaster scores, PixelRegion within, List<PixelRegion> claimed) {
    Window window = scores.window();
    Raster known =
        window.cover(
            PixelRegion.union(
                claimed.stream().filter(c -> c.bounds().intersects(window.bounds())).toList()));
    Raster free = window.cover(within).with(known.averaged(1), (in, near) -> near > 0.15 ? 0 : in);
    var open = new PlacedRaster(window, scores.values().times(free));
    return open.above(EDGE, 4).patches().stream()
        .map(PixelRegion::new)
        .filter(patch -> patch.area() >= LEAST_CELLS * window.cellPx() * window.cellPx())
        .filter(patch -> open.values().times(window.cover(patch)).max() >= PEAK)
        .sorted(Comparator.comparingDouble(patch -> -open.meanOver(patch)))
        .limit(MOST_IN_A_TILE)
        .toList();
  }

  private List<Outlined> outlines(List<PixelRegion> places, Optional<OtherYear> other) {
    return Closeup.each(
            Closeup.of(places, photo.size(), LEAST_FILL), one -> outlines(one, places, other))
        .stream()
        .sorted(Comparator.comparingDouble(Outlined::confidence).reversed())
        .toList();
  }

  private List<Outlined> outlines(
      Closeup closeup, List<PixelRegion> places, Optional<OtherYear> other) {
    Optional<Picture> earlier =
        other.flatMap(year -> year.photo().map(pixels -> closeup.cut(pixels, year.toPhoto())));
    try (Picture picture = closeup.cut(photo)) {
      Outliner outliner = engine.open(picture);
      return closeup.members().stream()
          .map(i -> closeup.inward(places.get(i)))
          .filter(place -> earlier.isEmpty() || hasChanged(place, earlier.get(), picture))
          .map(place -> outliner.outline(Prompt.carried(place)))
          .map(one -> new Outlined(closeup.outward(one.region()), one.confidence()))
          .toList();
    } finally {
      earlier.ifPresent(Picture::close);
    }
  }

  /** A recruit changes most of its ground, and less than a third is the light's doing. */
  private static boolean hasChanged(PixelRegion place, Picture earlier, Picture later) {
    return PhotoChange.around(place, earlier, later).changed().meanOver(place) > 0.3;
  }

  private Optional<Suggestion> judged(
      Outlined outlined, PlacedRaster scores, PixelRegion visible, List<PixelRegion> claimed) {
    PixelRegion shown = outlined.region().intersection(visible);
    PixelRegion own = Regions.withoutSlivers(claimed.stream().reduce(shown, PixelRegion::minus));
    double score = scores.meanOver(own);
    double confidence = Math.min(1, score) * outlined.confidence();
    // What mostly runs into a known colony is that colony's rim.
    if (own.area() <= 0.7 * shown.area() || score < LEAST_MEAN || confidence < LEAST_CONFIDENCE) {
      return Optional.empty();
    }
    Window tile = scores.window();
    String taxon =
        classifier.get().orElseThrow().taxon(appearance(tile).typical(Likeness.core(tile, own)));
    var colony = new ColonyOutline(Suggestion.NEW, taxon, "", List.of(), own, "");
    return Optional.of(new Suggestion(colony, Optional.empty(), Condition.ALIVE, confidence));
  }

  /** Blurred against specks. Where colony lies on both sides of a string, so does the string. */
  private PlacedRaster score(Window tile) {
    Raster sharp = appearance(tile).scored(classifier.get().orElseThrow()::score).values();
    Raster smooth = sharp.blurred(0.55);
    return new PlacedRaster(
        tile, smooth.with(smooth.closed(), (own, sides) -> sides > PEAK ? sides : own));
  }

  /** Only one tile is kept, since each takes 20 MB. */
  private Appearance appearance(Window tile) {
    latest =
        latest
            .filter(seen -> seen.window().equals(tile))
            .or(() -> Optional.of(PhotoTiles.describe(engine, photo, tile)));
    return latest.orElseThrow();
  }
}
