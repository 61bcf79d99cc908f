package org.coralcensus.tracking.identity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.OutlineRef;

/** People's decisions, looked up by outline. */
public final class Rulings {
  private final Map<OutlineRef, List<Decision>> bySubject;

  public Rulings(List<Decision> decisions) {
    bySubject = decisions.stream().collect(Collectors.groupingBy(Decision::subject));
  }

  /** The first of these actions that was decided for any of the outlines. */
  public Optional<Decision.Action> about(List<Traced> outlines, Decision.Action... actions) {
    return bySubject.isEmpty()
        ? Optional.empty()
        : concerning(outlines).map(Decision::action).filter(List.of(actions)::contains).findFirst();
  }

  /** The later outlines that these are linked to, or unlinked from. */
  Set<OutlineRef> partners(List<Traced> outlines, Decision.Action action) {
    return bySubject.isEmpty()
        ? Set.of()
        : concerning(outlines)
            .filter(decision -> decision.action() == action)
            .flatMap(decision -> decision.next().stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  boolean forbid(Body earlier, Body later) {
    Set<OutlineRef> unlinked = partners(earlier.outlines(), Decision.Action.UNLINK);
    return about(earlier.outlines(), Decision.Action.DEAD).isPresent()
        || (later.survey() == earlier.survey() + 1
            && about(earlier.outlines(), Decision.Action.HIDDEN).isPresent())
        || about(later.outlines(), Decision.Action.RECRUIT, Decision.Action.ARRIVAL).isPresent()
        || (!unlinked.isEmpty()
            && later.outlines().stream().map(Traced::ref).anyMatch(unlinked::contains));
  }

  private Stream<Decision> concerning(List<Traced> outlines) {
    return outlines.stream()
        .flatMap(outline -> bySubject.getOrDefault(outline.ref(), List.of()).stream());
  }
}
