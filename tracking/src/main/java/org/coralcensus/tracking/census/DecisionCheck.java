package org.coralcensus.tracking.census;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.tracking.identity.Link;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;

/** Sorts a plot's decisions into those that fit its outlines, and warnings about the rest. */
public record DecisionCheck(List<Decision> fitting, List<Doubt> misfits) {
  static DecisionCheck of(List<Decision> decisions, List<Survey> surveys) {
    Map<OutlineRef, Integer> surveyOf = new HashMap<>();
    for (Survey survey : decisions.isEmpty() ? List.<Survey>of() : surveys) {
      for (FlatPhoto flatPhoto : survey.flatPhotos()) {
        surveyOf.put(new OutlineRef(flatPhoto.view().photo(), ""), survey.index());
        flatPhoto
            .colonies()
            .forEach(
                colony ->
                    surveyOf.put(
                        new OutlineRef(flatPhoto.view().photo(), colony.id()), survey.index()));
      }
    }
    List<Decision> fitting = new ArrayList<>();
    List<Doubt> misfits = new ArrayList<>();
    for (Decision written : decisions) {
      Optional<OutlineRef> lost =
          Stream.concat(Stream.of(written.subject()), written.next().stream())
              .filter(ref -> !surveyOf.containsKey(ref))
              .findFirst();
      int gap =
          written
              .next()
              .map(
                  next ->
                      surveyOf.getOrDefault(next, 0) - surveyOf.getOrDefault(written.subject(), 0))
              .orElse(1);
      if (lost.isPresent()) {
        misfits.add(
            Doubt.unapplied(
                written,
                "this plot has no "
                    + (lost.get().outline().isEmpty()
                        ? "photo "
                        : "outline `" + lost.get().outline() + "` in ")
                    + lost.get().photo()));
      } else if (gap == 0 && written.action() != Decision.Action.SAME_PLOT) {
        misfits.add(
            Doubt.unapplied(
                written,
                "both outlines belong to one survey; give patches of one colony the same #tag"));
      } else {
        Decision decision =
            gap < 0
                ? new Decision(
                    written.action(),
                    written.next().orElseThrow(),
                    Optional.of(written.subject()),
                    written.place())
                : written;
        fitting.stream()
            .filter(earlier -> contradict(earlier, decision))
            .toList()
            .forEach(
                earlier -> {
                  misfits.add(
                      Doubt.unapplied(
                          earlier,
                          decision.place() + " says otherwise, and the later entry holds"));
                  fitting.remove(earlier);
                });
        fitting.add(decision);
      }
    }
    return new DecisionCheck(fitting, misfits);
  }

  /** The misfits, and decisions that named real outlines but could change nothing. */
  List<Doubt> doubts(List<Link> links, List<Colony> colonies) {
    if (fitting.isEmpty()) {
      return misfits;
    }
    Set<List<OutlineRef>> linked =
        links.stream()
            .filter(link -> link.decidedBy() == Link.Basis.DECISION)
            .flatMap(
                link ->
                    link.earlier().stream()
                        .flatMap(a -> link.later().stream().map(b -> List.of(a.ref(), b.ref()))))
            .collect(Collectors.toSet());
    Map<OutlineRef, CensusInterval> leaving = new HashMap<>();
    colonies.stream()
        .flatMap(colony -> colony.intervals().stream())
        .forEach(
            interval ->
                interval
                    .start()
                    .ifPresent(
                        start ->
                            start
                                .outlines()
                                .forEach(outline -> leaving.put(outline.ref(), interval))));
    List<Doubt> doubts = new ArrayList<>(misfits);
    for (Decision decision : fitting) {
      Optional<CensusInterval> interval = Optional.ofNullable(leaving.get(decision.subject()));
      String idle =
          switch (decision.action()) {
            case LINK ->
                linked.contains(List.of(decision.subject(), decision.next().orElseThrow()))
                    ? ""
                    : "the colony was seen again between the two outlines; link its latest outline";
            case DEAD, HIDDEN, ALIVE ->
                interval.isPresent() ? "" : "no survey follows that outline";
            case GROWTH, SHRINKAGE, STASIS, FISSION, FUSION ->
                interval.filter(i -> i.end().status() == Status.ALIVE).isPresent()
                    ? ""
                    : "the colony is not alive in the next survey; link it first";
            default -> "";
          };
      if (!idle.isEmpty()) {
        doubts.add(Doubt.unapplied(decision, idle));
      }
    }
    return doubts;
  }

  /** Whether two decisions cannot both hold. */
  public static boolean contradict(Decision earlier, Decision later) {
    return earlier.action() != later.action()
        && (rulesOut(earlier, later) || rulesOut(later, earlier));
  }

  private static boolean rulesOut(Decision one, Decision other) {
    boolean sameSubject = one.subject().equals(other.subject());
    return switch (one.action()) {
      case UNLINK -> sameSubject && one.next().equals(other.next());
      case DEAD ->
          sameSubject
              && !EnumSet.of(
                      Decision.Action.UNLINK, Decision.Action.RECRUIT, Decision.Action.ARRIVAL)
                  .contains(other.action());
      case HIDDEN -> sameSubject && other.action() == Decision.Action.ALIVE;
      case RECRUIT, ARRIVAL ->
          (other.action() == Decision.Action.LINK
                  && other.next().equals(Optional.of(one.subject())))
              || (sameSubject && other.action() == Decision.Action.ARRIVAL);
      case GROWTH, SHRINKAGE, STASIS, FISSION, FUSION ->
          sameSubject
              && EnumSet.range(Decision.Action.GROWTH, Decision.Action.FUSION)
                  .contains(other.action());
      default -> false;
    };
  }
}
