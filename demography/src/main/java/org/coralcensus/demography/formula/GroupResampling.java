package org.coralcensus.demography.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.vital.ScaledTransition;

/**
 * What the bootstrap of a mixed model draws: colonies, and in further resamples the whole levels of
 * each outermost random term. A level that is drawn twice counts as two, and so do those inside it
 * (Davison and Hinkley 1997, section 3.8).
 *
 * @param schemes the colonies first, then one for each name
 * @param held the random terms that have too few levels to be drawn
 */
public record GroupResampling(
    List<Clusters<ScaledTransition>> schemes, List<String> names, List<String> held) {
  public static GroupResampling of(List<Formula> formulas, Covariates covariates) {
    List<ScaledTransition> census = covariates.census();
    var slots = new LinkedHashMap<Integer, String>();
    formulas.forEach(
        formula ->
            formula.random().forEach(term -> slots.put(covariates.slotOf(term), term.name())));
    List<Integer> enough =
        slots.keySet().stream()
            .filter(slot -> covariates.levels(slot).size() >= Bootstrap.FEWEST_CLUSTERS)
            .sorted(Comparator.comparingInt(slot -> covariates.levels(slot).size()))
            .toList();
    var keys = new ArrayList<Function<ScaledTransition, Optional<?>>>();
    var names = new ArrayList<String>();
    for (int slot : enough) {
      if (keys.stream().noneMatch(outer -> liesInside(slot, outer, census))) {
        keys.add(one -> Optional.of(one.covariates()[slot]).filter(Double::isFinite));
        names.add(slots.get(slot));
      }
    }
    keys.add(0, one -> Unit.COLONY.keyOf(one.row()));
    var schemes = new ArrayList<Clusters<ScaledTransition>>();
    for (Function<ScaledTransition, Optional<?>> key : keys) {
      int[] inside =
          enough.stream()
              .filter(slot -> liesInside(slot, key, census))
              .mapToInt(slot -> slot)
              .toArray();
      schemes.add(
          Clusters.by(census, key)
              .markingCopies(
                  (one, copy) -> {
                    double[] codes = one.covariates().clone();
                    for (int slot : inside) {
                      codes[slot] += (double) copy * covariates.levels(slot).size();
                    }
                    return one.with(codes);
                  }));
    }
    return new GroupResampling(
        schemes,
        names,
        slots.keySet().stream().filter(slot -> !enough.contains(slot)).map(slots::get).toList());
  }

  /** Whether all the rows of each level share one key. */
  private static boolean liesInside(
      int slot, Function<ScaledTransition, Optional<?>> key, List<ScaledTransition> census) {
    var keys = new HashMap<Double, Optional<?>>();
    return census.stream()
        .filter(one -> Double.isFinite(one.covariates()[slot]))
        .allMatch(
            one -> {
              Optional<?> own = key.apply(one);
              Optional<?> earlier = keys.put(one.covariates()[slot], own);
              return earlier == null || (own.isPresent() && own.equals(earlier));
            });
  }
}
