package org.coralcensus.tracking.census;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.identity.Life;
import org.coralcensus.tracking.identity.Rulings;
import org.coralcensus.tracking.identity.Sighting;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FieldOfView;
import org.coralcensus.tracking.plot.Rules;

/** Turns what the surveys saw of a colony into its statuses and fates. */
final class FateRules {
  static final String MISSED = "missed";
  static final String FUSED = "fusion";
  static final String NOT_ALIGNED = "not_aligned";

  private final List<Survey> surveys;
  private final Sizer sizer;
  private final Rulings rulings;
  private final Rules rules;

  FateRules(List<Survey> surveys, Sizer sizer, Rulings rulings, Rules rules) {
    this.surveys = surveys;
    this.sizer = sizer;
    this.rulings = rulings;
    this.rules = rules;
  }

  Colony colonyOf(String id, Life life) {
    List<CensusRecord> observations = observations(life);
    List<CensusInterval> intervals = new ArrayList<>();
    if (life.first() > 0) {
      intervals.add(entry(life, observations.get(0)));
    }
    for (int i = 1; i < observations.size(); i++) {
      intervals.add(
          interval(observations.get(i - 1), observations.get(i), life.sightings().get(i)));
    }
    List<ColonyOutline> outlines =
        observations.stream().flatMap(seen -> seen.outlines().stream()).map(Traced::ideal).toList();
    String tag =
        outlines.stream()
            .map(ColonyOutline::tag)
            .filter(t -> !t.isEmpty())
            .reduce((earlier, later) -> later)
            .orElse("");
    return new Colony(id, taxon(outlines), tag, observations, intervals);
  }

  private List<CensusRecord> observations(Life life) {
    List<Sighting> sightings = life.sightings();
    int lastAlive =
        IntStream.range(0, sightings.size())
            .filter(
                i ->
                    switch (sightings.get(i).state()) {
                      case SEEN, ABSORBED, VOUCHED -> true;
                      default -> false;
                    })
            .max()
            .orElseThrow();
    List<CensusRecord> observations = new ArrayList<>();
    boolean awaited = false;
    for (int i = 0; i < sightings.size(); i++) {
      Survey survey = surveys.get(life.first() + i);
      Sighting sighting = sightings.get(i);
      awaited |= i > lastAlive && sighting.state() == Sighting.State.AWAITED;
      CensusRecord observation =
          switch (sighting.state()) {
            case SEEN -> measured(survey, sighting);
            case ABSORBED -> bare(survey, Status.ALIVE, FUSED);
            case VOUCHED -> bare(survey, Status.ALIVE, MISSED);
            case ABSENT, OVERGROWN, AWAITED ->
                i < lastAlive
                    ? bare(survey, Status.ALIVE, MISSED)
                    : bare(survey, awaited ? Status.UNSEEN : Status.DEAD);
            // Counting only those that turn up again as survivors would bias survival upward.
            case UNSEEN, DISPLACED -> bare(survey, Status.UNSEEN);
            case UNALIGNED -> bare(survey, Status.UNSEEN, NOT_ALIGNED);
          };
      observations.add(observation);
      if (observation.status() == Status.DEAD
          || (i == lastAlive && sighting.state() == Sighting.State.ABSORBED)) {
        break;
      }
    }
    return observations;
  }

  private CensusRecord measured(Survey survey, Sighting sighting) {
    List<List<Traced>> replicates = sizer.replicates(sighting.outlines());
    Optional<ColonySize> size = sizer.size(replicates);
    SortedSet<String> flags = new TreeSet<>(sizer.flags(replicates));
    if (sighting.incomplete()) {
      flags.add(FieldOfView.PARTLY_HIDDEN);
    }
    if (size.isEmpty()) {
      flags.add("no_scale");
    }
    return new CensusRecord(survey, Status.ALIVE, size, List.copyOf(flags), sighting.outlines());
  }

  private static CensusRecord bare(Survey survey, Status status, String... flags) {
    return new CensusRecord(survey, status, Optional.empty(), List.of(flags), List.of());
  }

  private CensusInterval entry(Life life, CensusRecord first) {
    Fate bySize =
        first
            .size()
            .filter(size -> life.spotWasBare())
            .map(
                size ->
                    size.areaCm2() > rules.recruitLimitCm2()
                        ? Fate.ARRIVAL
                        : FieldOfView.isCut(first.flags()) ? Fate.UNKNOWN : Fate.RECRUIT)
            .orElse(Fate.UNKNOWN);
    Fate fate = ruled(first, Decision.Action.RECRUIT, Decision.Action.ARRIVAL).orElse(bySize);
    return new CensusInterval(
        surveys.get(life.first() - 1),
        Optional.empty(),
        first,
        Optional.empty(),
        fate,
        first.flags());
  }

  private CensusInterval interval(CensusRecord start, CensusRecord end, Sighting sighting) {
    Optional<Boolean> survived =
        end.status() == Status.UNSEEN
            ? Optional.empty()
            : Optional.of(end.status() == Status.ALIVE);
    Fate found =
        end.status() == Status.DEAD
            ? Fate.DEATH
            : sighting.fused() ? Fate.FUSION : change(start, end, sighting.split());
    Fate fate =
        end.status() != Status.ALIVE
            ? found
            : ruled(
                    start,
                    Decision.Action.GROWTH,
                    Decision.Action.SHRINKAGE,
                    Decision.Action.STASIS,
                    Decision.Action.FISSION,
                    Decision.Action.FUSION)
                .orElse(found);
    Stream<String> own = fate == Fate.FUSION ? Stream.of(FUSED) : Stream.empty();
    List<String> flags =
        Stream.of(start.flags().stream(), end.flags().stream(), own)
            .flatMap(s -> s)
            .distinct()
            .sorted()
            .toList();
    return new CensusInterval(start.survey(), Optional.of(start), end, survived, fate, flags);
  }

  /**
   * A cut colony is at least as large as its outline, which proves change in one direction only.
   */
  private Fate change(CensusRecord start, CensusRecord end, boolean split) {
    if (start.outlines().isEmpty() || end.outlines().isEmpty()) {
      return Fate.UNKNOWN;
    }
    if (split) {
      return Fate.FISSION;
    }
    if (start.size().isEmpty() || end.size().isEmpty()) {
      return Fate.UNKNOWN;
    }
    boolean startCut = FieldOfView.isCut(start.flags());
    boolean endCut = FieldOfView.isCut(end.flags());
    if (!startCut
        && !endCut
        && end.size().get().mean().patches() > start.size().get().mean().patches()) {
      return Fate.FISSION;
    }
    double change = end.size().get().areaCm2() / start.size().get().areaCm2() - 1;
    if (Math.abs(change) <= rules.stasisShare()) {
      return startCut || endCut ? Fate.UNKNOWN : Fate.STASIS;
    }
    if (change > 0) {
      return startCut ? Fate.UNKNOWN : Fate.GROWTH;
    }
    return endCut ? Fate.UNKNOWN : Fate.SHRINKAGE;
  }

  private Optional<Fate> ruled(CensusRecord observation, Decision.Action... actions) {
    return rulings
        .about(observation.outlines(), actions)
        .map(action -> Fate.valueOf(action.name()));
  }

  /** The name that it was given most often; of equals the latest, since identifications improve. */
  private String taxon(List<ColonyOutline> outlines) {
    List<String> named =
        outlines.stream()
            .map(ColonyOutline::taxon)
            .filter(taxon -> !taxon.equals(rules.defaultTaxon()))
            .toList();
    return named.stream()
        .max(
            Comparator.comparingInt((String taxon) -> Collections.frequency(named, taxon))
                .thenComparingInt(named::lastIndexOf))
        .orElse(rules.defaultTaxon());
  }
}
