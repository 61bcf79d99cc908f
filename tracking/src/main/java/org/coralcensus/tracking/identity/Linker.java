package org.coralcensus.tracking.identity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.match.Match;
import org.coralcensus.tracking.match.Matching;
import org.coralcensus.tracking.match.Overlap;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;
import org.coralcensus.tracking.plot.Rules;

/** Links the patches that are being looked for to one survey's bodies. */
final class Linker {
  /** A colony that was missed is not revived by something far smaller on its spot. */
  private static final double LEAST_SIZE_AFTER_MISS = 0.25;

  /** A link while identities are being settled. */
  record Bond(Patch patch, int body, double confidence, Link.Basis basis, boolean taxaDiffer) {}

  private final List<Patch> patches;
  private final List<Body> bodies;
  private final Rulings rulings;
  private final List<Overlap> overlaps;
  private final List<Bond> bonds = new ArrayList<>();

  Linker(List<Patch> patches, List<Body> bodies, PlotLayout layout, Rulings rulings) {
    this.patches = patches;
    this.bodies = bodies;
    this.rulings = rulings;
    Map<Integer, Double> errors = new HashMap<>();
    IntToDoubleFunction errorOf =
        i ->
            errors.computeIfAbsent(
                patches.get(i).body().flatPhoto().index(),
                index -> {
                  FlatPhoto flatPhoto = layout.flatPhotos().get(index);
                  return layout.group(flatPhoto) == layout.group(bodies.get(0).flatPhoto())
                      ? layout.errorBetween(flatPhoto, bodies.get(0).flatPhoto())
                      : 0;
                });
    overlaps =
        bodies.isEmpty()
            ? List.of()
            : Overlap.between(
                    patches.stream().map(patch -> patch.body().footprint()).toList(),
                    bodies.stream().map(Body::footprint).toList(),
                    errorOf)
                .stream()
                .filter(
                    o ->
                        layout.group(patches.get(o.earlier()).body().flatPhoto())
                            == layout.group(bodies.get(o.later()).flatPhoto()))
                .toList();
  }

  /**
   * Decisions first, then tags, then overlap with what was last seen, then with what was missed.
   */
  List<Bond> link(List<Track> tracks, Map<String, Track> tagged) {
    linkByDecision(tracks);
    linkByTag(tagged);
    List<Match> given = bondsAsMatches();
    List<Overlap> open = undecided(given);
    var spokenFor = new BitSet();
    given.forEach(match -> spokenFor.set(match.later()));
    // Colonies with different tags can fuse, but one cannot turn into the other.
    add(
        Matching.of(
            open.stream().filter(o -> patches.get(o.earlier()).misses() == 0).toList(),
            o -> !tagsDiffer(o) && !spokenFor.get(o.later()),
            o -> !tagsDiffer(o) || spokenFor.get(o.later()),
            given),
        1);

    bonds.forEach(bond -> spokenFor.set(bond.body()));
    add(
        Matching.of(
            open.stream().filter(o -> !spokenFor.get(o.later()) && couldRevive(o)).toList()),
        0.85);
    return bonds;
  }

  private List<Match> bondsAsMatches() {
    Map<Body, Integer> places = new HashMap<>();
    IntStream.range(0, patches.size()).forEach(i -> places.put(patches.get(i).body(), i));
    return bonds.stream()
        .map(
            bond ->
                new Match(
                    places.getOrDefault(bond.patch().body(), patches.size()),
                    bond.body(),
                    1,
                    false))
        .toList();
  }

  /** The overlaps that tags and decisions leave open. */
  private List<Overlap> undecided(List<Match> given) {
    Set<List<Integer>> givenPairs =
        given.stream()
            .map(match -> List.of(match.earlier(), match.later()))
            .collect(Collectors.toSet());
    Set<List<Integer>> touching =
        given.isEmpty()
            ? Set.of()
            : overlaps.stream()
                .map(o -> List.of(o.earlier(), o.later()))
                .collect(Collectors.toSet());
    // A given link that jumps elsewhere says that the overlap at either end is a coincidence.
    var movedAway = new BitSet();
    var movedIn = new BitSet();
    given.stream()
        .filter(match -> !touching.contains(List.of(match.earlier(), match.later())))
        .forEach(
            match -> {
              movedAway.set(match.earlier());
              movedIn.set(match.later());
            });
    return overlaps.stream()
        .filter(
            o ->
                !givenPairs.contains(List.of(o.earlier(), o.later()))
                    && !movedAway.get(o.earlier())
                    && !movedIn.get(o.later())
                    && !rulings.forbid(patches.get(o.earlier()).body(), bodies.get(o.later())))
        .toList();
  }

  private boolean couldRevive(Overlap o) {
    Patch patch = patches.get(o.earlier());
    return patch.misses() > 0
        && !tagsDiffer(o)
        && !o.taxaDiffer()
        && bodies.get(o.later()).footprint().area()
            >= LEAST_SIZE_AFTER_MISS * patch.body().footprint().area();
  }

  /** What has taken the ground of each patch, where that is something it was not linked to. */
  Map<Integer, Sighting.State> usurpers() {
    Map<Integer, Sighting.State> usurped = new HashMap<>();
    for (Overlap o : overlaps) {
      Body earlier = patches.get(o.earlier()).body();
      double covered =
          o.inside()
              * Math.min(1, bodies.get(o.later()).footprint().area() / earlier.footprint().area());
      if (covered >= 0.5
          && (tagsDiffer(o) || o.taxaDiffer())
          && !rulings.forbid(earlier, bodies.get(o.later()))) {
        usurped.put(
            o.earlier(), o.taxaDiffer() ? Sighting.State.OVERGROWN : Sighting.State.DISPLACED);
      }
    }
    return usurped;
  }

  private void linkByDecision(List<Track> tracks) {
    Map<OutlineRef, Integer> bodyOf = new HashMap<>();
    IntStream.range(0, bodies.size())
        .forEach(i -> bodies.get(i).outlines().forEach(outline -> bodyOf.put(outline.ref(), i)));
    Set<Body> tried = new HashSet<>();
    Stream.concat(
            patches.stream(),
            tracks.stream()
                .flatMap(track -> track.lastSeen().stream().map(body -> new Patch(track, body, 0))))
        .forEach(
            patch -> {
              Set<OutlineRef> partners =
                  rulings.partners(patch.body().outlines(), Decision.Action.LINK);
              if (!partners.isEmpty() && tried.add(patch.body())) {
                partners.stream()
                    .map(bodyOf::get)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(
                        body -> bonds.add(new Bond(patch, body, 1, Link.Basis.DECISION, false)));
              }
            });
  }

  private void linkByTag(Map<String, Track> tagged) {
    Set<Integer> decided = bonds.stream().map(Bond::body).collect(Collectors.toSet());
    for (int i = 0; i < bodies.size(); i++) {
      Track track = tagged.get(bodies.get(i).tag());
      for (Body last : track == null || decided.contains(i) ? List.<Body>of() : track.lastSeen()) {
        if (!rulings.forbid(last, bodies.get(i))) {
          bonds.add(
              new Bond(
                  new Patch(Objects.requireNonNull(track), last, 0), i, 1, Link.Basis.TAG, false));
        }
      }
    }
  }

  private boolean tagsDiffer(Overlap o) {
    return Rules.differ(patches.get(o.earlier()).track().tag(), bodies.get(o.later()).tag());
  }

  private void add(List<Match> matches, double trust) {
    matches.forEach(
        match ->
            bonds.add(
                new Bond(
                    patches.get(match.earlier()),
                    match.later(),
                    trust * match.confidence(),
                    Link.Basis.OVERLAP,
                    match.taxaDiffer())));
  }
}
