package org.coralcensus.demography.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;

/** The seasons of a year, in the order in which they pass (Caswell 2001, chapter 13). */
public record Seasons(List<LifeCycle> seasons) {
  /** One season, with the elasticity of the annual λ to its entries. */
  public record Season(String name, Matrix matrix, Answer<Matrix> elasticity) {}

  /** The last season stands leftmost. Whatever is not survival all year round counts as births. */
  public LifeCycle annual() {
    return seasons.stream()
        .reduce(
            (earlier, later) ->
                new LifeCycle(
                    later.survival().times(earlier.survival()),
                    later
                        .births()
                        .times(earlier.matrix())
                        .plus(later.survival().times(earlier.births()))))
        .orElseThrow();
  }

  /** The elasticity of the annual λ to each season's entries. Each season's sum to 1. */
  public List<Matrix> elasticities() {
    return IntStream.range(0, seasons.size())
        .mapToObj(
            season -> {
              Matrix during = seasons.get(season).matrix();
              Matrix rest = Matrix.identity(during.size());
              for (int later = 1; later < seasons.size(); later++) {
                rest = seasons.get((season + later) % seasons.size()).matrix().times(rest);
              }
              var fromHere = new Eigen(rest.times(during));
              return rest.transposed()
                  .times(fromHere.sensitivity())
                  .weightedBy(during)
                  .times(1 / fromHere.lambda());
            })
        .toList();
  }

  public List<Season> named(List<String> names) {
    Answer<List<Matrix>> all = Answer.of(this::elasticities);
    return IntStream.range(0, names.size())
        .mapToObj(
            i -> new Season(names.get(i), seasons.get(i).matrix(), all.map(each -> each.get(i))))
        .toList();
  }
}
