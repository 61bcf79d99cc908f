package org.coralcensus.imaging.segment.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Regions;

/** Carries another year's colonies into a photo, changing them only where the photos differ. */
public final class ColonyCarrier {
  /** From this many on, deaths that outnumber the living are not believed unseen. */
  private static final int SUSPECT_DEATHS = 4;

  /** A colony spans at least 67 of the networks' 448 pixels, which kept the accuracy of 80. */
  private static final double LEAST_FILL = 0.15;

  private final OutliningEngine engine;
  private final PhotoPixels photo;
  private final PixelRegion visible;
  private final ColonyFinder finder;

  /**
   * {@code visible} is where outlines may lie: within the frame, and off the rig. {@code finder}
   * knows the study's other colonies.
   */
  public ColonyCarrier(
      OutliningEngine engine, PhotoPixels photo, PixelRegion visible, ColonyFinder finder) {
    this.engine = engine;
    this.photo = photo;
    this.visible = visible;
    this.finder = finder;
  }

  /** One suggestion for each colony that the photo shows, in their order. */
  public List<Suggestion> carry(OtherYear other) {
    List<ColonyOutline> shown =
        other.colonies().stream()
            .map(colony -> colony.at(colony.region().intersection(photo.size().bounds())))
            .filter(colony -> colony.region().intersection(visible).area() >= 1)
            .toList();
    List<Closeup> closeups =
        Closeup.of(shown.stream().map(ColonyOutline::region).toList(), photo.size(), LEAST_FILL);
    List<Suggestion> judged =
        Closeup.each(
                closeups,
                closeup -> {
                  try (var pair = new CloseupPair(engine, closeup, photo, other)) {
                    return closeup.members().stream()
                        .map(i -> Map.entry(i, pair.carry(shown.get(i))))
                        .toList();
                  }
                })
            .stream()
            .sorted(Map.Entry.comparingByKey())
            .map(entry -> besideOtherColonies(entry.getValue(), other))
            .toList();
    return apart(doubtedIfMost(judged), other);
  }

  /** What still looks like the study's colonies is not called dead. */
  private Suggestion besideOtherColonies(Suggestion one, OtherYear other) {
    boolean uncompared = other.photo().isEmpty();
    if ((one.condition() != Condition.DEAD && !uncompared) || !finder.looksAlive(one.region())) {
      return one;
    }
    return uncompared
        ? new Suggestion(one.colony(), one.before(), Condition.ALIVE, one.confidence())
        : one.unsure();
  }

  /** Murky water or another camera makes every colony look dead, just as a die-off does. */
  private static List<Suggestion> doubtedIfMost(List<Suggestion> all) {
    long dead = all.stream().filter(one -> one.condition() == Condition.DEAD).count();
    return dead < SUSPECT_DEATHS || 2 * dead <= all.size()
        ? all
        : all.stream().map(one -> one.condition() == Condition.DEAD ? one.unsure() : one).toList();
  }

  /** No colony gains ground that a neighbour kept, or gained first, or that is gear. */
  private List<Suggestion> apart(List<Suggestion> all, OtherYear other) {
    List<PixelRegion> claims =
        all.stream()
            .map(one -> one.condition() == Condition.DEAD ? PixelRegion.EMPTY : kept(one))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Suggestion> parted = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Suggestion one = all.get(i);
      PixelRegion before = one.before().orElseThrow();
      // Whoever traced a colony on past the frame meant to measure the whole of it.
      PixelRegion tracedAcross = before.minus(other.visible());
      PixelRegion gear = one.region().minus(visible).minus(tracedAcross);
      PixelRegion gained = one.region().minus(before);
      List<PixelRegion> barred = new ArrayList<>(List.of(gear));
      for (int j = 0; j < claims.size(); j++) {
        barred.add(j == i ? PixelRegion.EMPTY : gained.intersection(claims.get(j)));
      }
      barred.removeIf(PixelRegion::isEmpty);
      PixelRegion own =
          barred.isEmpty()
              ? one.region()
              : Regions.withoutSlivers(one.region().minus(PixelRegion.union(barred).grown(0.01)));
      parted.add(own.isEmpty() ? one.unsure() : one.at(own));
      if (one.condition() != Condition.DEAD) {
        claims.set(i, own);
      }
    }
    return parted;
  }

  private static PixelRegion kept(Suggestion one) {
    return one.region().intersection(one.before().orElseThrow());
  }
}
