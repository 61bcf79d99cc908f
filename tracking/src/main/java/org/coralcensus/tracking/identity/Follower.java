package org.coralcensus.tracking.identity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;

/** Walks through the surveys, and settles which body belongs to which colony. */
public final class Follower {
  /** Every colony that was ever seen, in order of first sighting, and the links behind them. */
  public record Lives(List<Life> lives, List<Link> links) {}

  private final Plot plot;
  private final PlotLayout layout;
  private final Rules rules;
  private final Rulings rulings;
  private final Visibility visibility;
  private final List<Survey> surveys;
  private final List<Track> tracks = new ArrayList<>();
  private final Map<String, Track> tagged = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private List<Patch> sought = List.of();

  private Follower(Plot plot, PlotLayout layout, List<Survey> surveys, Rules rules) {
    this.plot = plot;
    this.layout = layout;
    this.surveys = surveys;
    this.rules = rules;
    rulings = new Rulings(plot.decisions());
    visibility = new Visibility(layout, plot.singleColony());
  }

  public static Lives follow(Plot plot, PlotLayout layout, List<Survey> surveys, Rules rules) {
    var follower = new Follower(plot, layout, surveys, rules);
    surveys.forEach(follower::visit);
    return new Lives(
        follower.tracks.stream().map(Track::life).toList(), List.copyOf(follower.links));
  }

  private void visit(Survey survey) {
    List<Body> bodies = Bodies.of(survey, plot, layout, rules);
    var linker = new Linker(sought, bodies, layout, rulings);
    List<Linker.Bond> bonds = linker.link(tracks, tagged);
    bonds.forEach(
        bond ->
            links.add(
                new Link(
                    bond.patch().body().outlines(),
                    bodies.get(bond.body()).outlines(),
                    bond.confidence(),
                    bond.basis(),
                    bond.taxaDiffer())));

    Map<Integer, List<Linker.Bond>> bondsByBody =
        bonds.stream().collect(Collectors.groupingBy(Linker.Bond::body));
    Map<Track, List<Body>> owned = new HashMap<>();
    Set<Track> fused = new HashSet<>();
    List<Patch> next = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      List<Linker.Bond> parents = bondsByBody.getOrDefault(i, List.of());
      Track owner = ownerOf(bodies.get(i), parents);
      owned.computeIfAbsent(owner, track -> new ArrayList<>()).add(bodies.get(i));
      next.add(new Patch(owner, bodies.get(i), 0));
      if (parents.stream().anyMatch(bond -> !bond.patch().track().equals(owner))) {
        parents.forEach(bond -> fused.add(bond.patch().track()));
      }
    }

    Map<Body, Integer> offspring = new HashMap<>();
    bonds.forEach(bond -> offspring.merge(bond.patch().body(), 1, Integer::sum));
    Map<Track, Sighting.State> missing =
        lookForMissing(survey, linker.usurpers(), offspring.keySet(), next);
    for (Track track : tracks) {
      List<Body> found = owned.getOrDefault(track, List.of());
      Sighting.State elsewhere = missing.getOrDefault(track, Sighting.State.ABSENT);
      boolean split =
          found.size() > 1
              && track.lastSeen().stream().anyMatch(body -> offspring.getOrDefault(body, 0) > 1);
      track.record(
          found.isEmpty()
              ? Sighting.of(fused.contains(track) ? Sighting.State.ABSORBED : elsewhere)
              : new Sighting(
                  Sighting.State.SEEN,
                  found.stream().flatMap(body -> body.outlines().stream()).toList(),
                  split,
                  fused.contains(track),
                  elsewhere == Sighting.State.UNSEEN || elsewhere == Sighting.State.UNALIGNED),
          found);
    }
    sought =
        next.stream()
            .filter(patch -> owned.containsKey(patch.track()) || !fused.contains(patch.track()))
            .toList();
  }

  /** A tag or a decision settles it. Otherwise the larger parent keeps its id. */
  private Track ownerOf(Body body, List<Linker.Bond> parents) {
    Track owner =
        parents.stream()
            .filter(
                bond ->
                    bond.basis() != Link.Basis.OVERLAP
                        || !Rules.differ(bond.patch().track().tag(), body.tag()))
            .max(
                Comparator.comparing((Linker.Bond bond) -> bond.basis() == Link.Basis.TAG)
                    .thenComparingDouble(bond -> bond.patch().track().lastArea()))
            .map(bond -> bond.patch().track())
            .orElseGet(() -> newcomer(body, parents.isEmpty()));
    if (!body.tag().isEmpty()) {
      owner.tagAs(body.tag());
      tagged.put(body.tag(), owner);
    }
    return owner;
  }

  private Track newcomer(Body body, boolean orphan) {
    boolean spotWasBare =
        orphan
            && body.survey() > 0
            && visibility.shows(surveys.get(body.survey() - 1), body)
            && !takesTaggedSpot(body);
    var track = new Track(body.survey(), spotWasBare);
    tracks.add(track);
    return track;
  }

  /** A new tag on an old colony's spot is likelier a slip of the pen than a recruit. */
  private boolean takesTaggedSpot(Body body) {
    return !body.tag().isEmpty()
        && sought.stream()
            .anyMatch(
                patch ->
                    Rules.differ(patch.track().tag(), body.tag())
                        && patch.misses() == 0
                        && layout.group(patch.body().flatPhoto()) == layout.group(body.flatPhoto())
                        && patch.body().footprint().contains(body.footprint().centre())
                        && !rulings.forbid(patch.body(), body));
  }

  /**
   * Says why each unlinked patch was not found, and keeps looking for those that may yet turn up.
   */
  private Map<Track, Sighting.State> lookForMissing(
      Survey survey,
      Map<Integer, Sighting.State> usurpers,
      Set<Body> linked,
      List<Patch> stillSought) {
    Map<Track, Sighting.State> missing = new HashMap<>();
    for (int i = 0; i < sought.size(); i++) {
      Patch patch = sought.get(i);
      if (linked.contains(patch.body())) {
        continue;
      }
      Optional<Decision.Action> ruling =
          survey.index() == patch.body().survey() + 1
              ? rulings.about(
                  patch.body().outlines(),
                  Decision.Action.DEAD,
                  Decision.Action.HIDDEN,
                  Decision.Action.ALIVE)
              : Optional.empty();
      Sighting.State seen =
          visibility.shows(survey, patch.body())
              ? usurpers.getOrDefault(i, Sighting.State.ABSENT)
              : visibility.isUnaligned(survey, patch.body())
                  ? Sighting.State.UNALIGNED
                  : Sighting.State.UNSEEN;
      Sighting.State state = ruling.map(Follower::stateUnder).orElse(seen);
      boolean gone = state.isGone();
      if (patch.misses() == 0) {
        boolean awaited = gone && ruling.isEmpty() && visibility.awaits(survey, patch.body());
        // One patch that may be alive outweighs any number that are gone.
        missing.merge(
            patch.track(),
            awaited ? Sighting.State.AWAITED : state,
            (other, own) -> !gone || (awaited && other.isGone()) ? own : other);
      }
      int misses = patch.misses() + (gone ? 1 : 0);
      if (misses <= rules.allowedGap()) {
        stillSought.add(new Patch(patch.track(), patch.body(), misses));
      }
    }
    return missing;
  }

  private static Sighting.State stateUnder(Decision.Action ruling) {
    return switch (ruling) {
      case DEAD -> Sighting.State.ABSENT;
      case ALIVE -> Sighting.State.VOUCHED;
      default -> Sighting.State.UNSEEN;
    };
  }
}
