package org.coralcensus.demography.ipm;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.fit.Logistic;
import org.coralcensus.demography.regression.ColumnBasis;
import org.coralcensus.demography.regression.GeneralisedLinear;
import org.coralcensus.demography.regression.RegressionFit;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/**
 * The splitting of a patch into several, after Cant et al. (2021). A survivor splits with chance
 * κ(z), into m(z) pieces whose sizes follow h(z′|z). Only intervals that start as one patch are
 * fitted, since only there is each piece's parent known.
 *
 * @param leftOut known fates that started as several patches
 * @param fusions intervals in which colonies, or a colony's patches, joined
 * @param chance the logit of κ
 * @param count the log of m − 2
 * @param largest the largest z that split, above which m rises no further
 * @param penalised whether size separates those that split, or split further, from the rest
 */
public record Fission(
    int events,
    int pieces,
    long leftOut,
    long fusions,
    @Key("chance_coef") Answer<Line> chance,
    @Key("count_coef") Answer<Line> count,
    @Key("size_coef") Answer<Line> pieceSize,
    @Key("size_sigma") Answer<Double> pieceSd,
    @Omitted double largest,
    @Omitted boolean penalised) {
  public static boolean hasPatches(Transition row) {
    return !row.details().start().patches().isEmpty();
  }

  public static List<ScaledTransition> singlePatches(List<ScaledTransition> census) {
    return ScaledTransition.those(
        census, one -> one.showsSurvival() && one.row().details().start().patches().size() == 1);
  }

  /** A patch that split has no next size of its own. */
  public static List<ScaledTransition> forGrowth(List<ScaledTransition> census) {
    return singlePatches(census).stream()
        .map(one -> piecesOf(one) > 1 ? one.endingAt(Double.NaN) : one)
        .toList();
  }

  /** The single patches that survived, and whose pieces were counted. */
  public static List<ScaledTransition> survivors(List<ScaledTransition> census) {
    return ScaledTransition.those(
        singlePatches(census), one -> one.survived() && piecesOf(one) > 0);
  }

  public static int piecesOf(ScaledTransition one) {
    return one.row().details().end().patches().size();
  }

  /** One row for each piece whose size, and whose parent's, can be believed. */
  public static List<ScaledTransition> pieceRows(List<ScaledTransition> census, SizeScale scale) {
    return survivors(census).stream()
        .filter(one -> piecesOf(one) > 1 && one.showsGrowth())
        .flatMap(
            one ->
                one.row().details().end().patches().stream()
                    .filter(size -> size > 0)
                    .map(size -> one.endingAt(scale.apply(size))))
        .toList();
  }

  public static Fission fit(List<ScaledTransition> census, SizeScale scale) {
    List<ScaledTransition> survivors = survivors(census);
    List<ScaledTransition> split = ScaledTransition.those(survivors, one -> piecesOf(one) > 1);
    UndefinedException.unless(
        split.size() < survivors.size(), "no patch survived without splitting");
    Answer<RegressionFit> chance =
        regress(
            GeneralisedLinear.LOGISTIC,
            survivors,
            one -> piecesOf(one) > 1 ? 1 : 0,
            "no patch split");
    Answer<RegressionFit> count =
        regress(
            GeneralisedLinear.POISSON,
            split,
            one -> piecesOf(one) - 2,
            "no patch split into more than two");
    Answer<NormalGrowth> sizes = Answer.of(() -> NormalGrowth.fit(pieceRows(census, scale)));
    UndefinedException.unless(
        split.isEmpty() || sizes.isDefined(),
        "the sizes of the pieces need at least two measured patches that split");
    List<ScaledTransition> followed =
        ScaledTransition.those(census, ScaledTransition::showsSurvival);
    Function<RegressionFit, Line> line =
        fit -> new Line(fit.fixed().values()[0], fit.fixed().values()[1]);
    return new Fission(
        split.size(),
        split.stream().mapToInt(one -> piecesOf(one)).sum(),
        followed.size() - singlePatches(census).size(),
        followed.stream().filter(Fission::fused).count(),
        chance.map(line),
        count.map(line),
        chance.map(unused -> sizes.get().mean()),
        chance.map(unused -> sizes.get().sd()),
        split.stream().mapToDouble(ScaledTransition::z).max().orElse(0),
        Stream.of(chance, count)
            .flatMap(fit -> fit.value().stream())
            .anyMatch(RegressionFit::penalised));
  }

  private static boolean fused(ScaledTransition one) {
    TransitionDetails details = one.row().details();
    return details.fused()
        || (one.survived()
            && piecesOf(one) > 0
            && piecesOf(one) < details.start().patches().size());
  }

  private static Answer<RegressionFit> regress(
      GeneralisedLinear kind,
      List<ScaledTransition> rows,
      ToDoubleFunction<ScaledTransition> outcome,
      String ifAllZero) {
    double[] y = Sample.column(rows, outcome);
    return Sample.sum(y) == 0
        ? Answer.undefined(ifAllZero)
        : Answer.known(
            kind.fit(
                new ColumnBasis(
                    new double[][] {
                      Sample.column(rows, one -> 1), Sample.column(rows, ScaledTransition::z)
                    }),
                y));
  }

  public double chanceAt(double z) {
    return chance.isDefined() ? Logistic.chance(chance.get().at(z)) : 0;
  }

  public double piecesAt(double z) {
    return 2 + (count.isDefined() ? Math.exp(count.get().at(Math.min(z, largest))) : 0);
  }

  /** The pieces that one survivor of a cell leaves in each cell, times a factor. */
  double[] place(int from, Mesh mesh, Eviction eviction, double factor) {
    double z = mesh.midpoint(from);
    return events == 0
        ? new double[mesh.cells()]
        : eviction.place(
            CellChances.of(new Normal(pieceSize.get().at(z), pieceSd.get()), mesh),
            from,
            factor * chanceAt(z) * piecesAt(z));
  }
}
