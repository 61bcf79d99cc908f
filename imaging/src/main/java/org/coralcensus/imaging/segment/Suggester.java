package org.coralcensus.imaging.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;

/** Suggests the colonies of one photo, from those of another year and from a classifier. */
public final class Suggester {
  /** A colony is absent when it keeps under this share of its liveness, and is unlikely besides. */
  private static final double LEAST_LIVENESS_KEPT = 0.45;

  private static final double UNLIKELY = 0.35;

  /** From this many on, absences that outnumber the living are not believed. */
  private static final int SUSPECT_ABSENCES = 4;

  private static final double LEAST_NEW_CHANCE = 0.7;
  private static final double LEAST_NEW_CELLS = 40;
  private static final int MOST_NEW = 200;

  /**
   * A colony of another year, moved into this photo's pixels.
   *
   * @param liveness what the classifier made of it in its own photo
   */
  public record Known(ColonyOutline colony, double liveness) {}

  private final CueOutliner outliner;
  private final ColonyClassifier.View view;
  private final PixelRegion surveyed;

  /**
   * Suggestions stay within {@code surveyed}, except for carried colonies that straddle its edge.
   */
  public Suggester(CueOutliner outliner, ColonyClassifier.View view, PixelRegion surveyed) {
    this.outliner = outliner;
    this.view = view;
    this.surveyed = surveyed;
  }

  /** One suggestion for each known colony that the photo shows. Living ones do not overlap. */
  public List<Suggestion> carry(List<Known> known) {
    List<Known> shown =
        known.stream().filter(k -> !k.colony().region().intersection(surveyed).isEmpty()).toList();
    List<Optional<Suggestion>> absences = doubtedIfMost(shown.stream().map(this::absence).toList());
    List<PixelRegion> claims = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      claims.add(absences.get(i).isPresent() ? PixelRegion.EMPTY : shown.get(i).colony().region());
    }
    List<Suggestion> suggestions = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      if (absences.get(i).isPresent()) {
        suggestions.add(absences.get(i).get());
      } else {
        claims.set(i, PixelRegion.EMPTY);
        Suggestion fitted = fitted(shown.get(i).colony(), claims);
        claims.set(i, fitted.colony().region());
        suggestions.add(fitted);
      }
    }
    return suggestions;
  }

  private Optional<Suggestion> absence(Known known) {
    double now = view.liveness(known.colony().region().intersection(surveyed));
    return now < UNLIKELY && now < LEAST_LIVENESS_KEPT * known.liveness()
        ? Optional.of(
            new Suggestion(Suggestion.Kind.ABSENT, known.colony(), known.liveness() - now))
        : Optional.empty();
  }

  /** Other light or another camera makes every colony look dead, just as a die-off does. */
  private static List<Optional<Suggestion>> doubtedIfMost(List<Optional<Suggestion>> absences) {
    long absent = absences.stream().filter(Optional::isPresent).count();
    return absent < SUSPECT_ABSENCES || 2 * absent <= absences.size()
        ? absences
        : absences.stream()
            .map(one -> one.map(s -> new Suggestion(s.kind(), s.colony(), 0)))
            .toList();
  }

  /** Where no edge can be found, the old outline stands, with no confidence. */
  private Suggestion fitted(ColonyOutline colony, List<PixelRegion> others) {
    Outlined outlined = outliner.outline(Prompt.carried(colony.region()));
    PixelRegion own = without(outlined.region(), others);
    return own.isEmpty()
        ? new Suggestion(Suggestion.Kind.CARRIED, colony, 0)
        : new Suggestion(
            Suggestion.Kind.CARRIED,
            colony.at(own),
            outlined.confidence() * own.area() / outlined.region().area());
  }

  /** Colonies that none of the living suggestions accounts for. */
  public List<Suggestion> discover(List<Suggestion> carried) {
    List<PixelRegion> taken =
        carried.stream()
            .filter(suggestion -> suggestion.kind() != Suggestion.Kind.ABSENT)
            .map(suggestion -> suggestion.colony().region())
            .collect(Collectors.toCollection(ArrayList::new));
    List<Suggestion> found = new ArrayList<>();
    List<PixelRegion> patches =
        view.patchesIn(surveyed.minus(PixelRegion.union(taken)), LEAST_NEW_CHANCE, LEAST_NEW_CELLS);
    for (PixelRegion patch : patches.subList(0, Math.min(MOST_NEW, patches.size()))) {
      Outlined outlined = outliner.outline(Prompt.carried(patch));
      PixelRegion own = without(outlined.region(), taken);
      double liveness = view.liveness(own);
      // What mostly runs into a known colony is that colony's rim.
      if (own.area() > 0.8 * outlined.region().area() && liveness > 0.5) {
        taken.add(own);
        var colony =
            new ColonyOutline("new-" + (found.size() + 1), view.taxon(own), "", List.of(), own, "");
        found.add(new Suggestion(Suggestion.Kind.NEW, colony, liveness * outlined.confidence()));
      }
    }
    return found;
  }

  /** Takes other colonies out of a region, and drops the slivers that this leaves. */
  private static PixelRegion without(PixelRegion region, List<PixelRegion> others) {
    PixelRegion rest = others.stream().reduce(region, PixelRegion::minus);
    return PixelRegion.union(
        rest.patches().stream()
            .filter(patch -> patch.getArea() > 0.03 * region.area())
            .map(PixelRegion::new)
            .toList());
  }
}
