package org.coralcensus.demography.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.coralcensus.demography.References;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.junit.jupiter.api.Test;

class EigenTest {
  private static Matrix matrix(double... entries) {
    int size = (int) Math.sqrt(entries.length);
    return Matrix.of(size, (i, j) -> entries[i * size + j]);
  }

  /** Sparse matrices are often reducible or cyclic, and these span twelve powers of ten. */
  @Property(seed = "11", tries = 1000)
  void vectorsSatisfyTheirEquationsOrSayWhyNot(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int size) {
    var random = new SplittableRandom(seed);
    Matrix matrix =
        Matrix.of(
            size, (i, j) -> random.nextInt(3) > 0 ? 0 : Math.pow(10, random.nextDouble(-6, 6)));
    var eigen = new Eigen(matrix);
    if (eigen.lambda() == 0) {
      assertThatThrownBy(eigen::stableStructure).hasMessageContaining("every colony dies");
      return;
    }
    double[] w = eigen.stableStructure();
    assertThat(Sample.scaled(matrix.times(w), 1 / eigen.lambda())).containsExactly(w, within(1e-8));
    assertThat(eigen.elasticity().sum()).isCloseTo(1, within(1e-8));
    assertThat(Answer.of(eigen::dampingRatio).value().orElse(1.0)).isGreaterThan(1 - 1e-6);
  }

  /** λ³ = 0.5 × 0.5 × 32. */
  @Test
  void aCyclicMatrixHasALambdaButNeverSettles() {
    Matrix matrix = matrix(0, 0, 32, 0.5, 0, 0, 0, 0.5, 0);
    var eigen = new Eigen(matrix);
    assertThat(eigen.lambda()).isCloseTo(2, within(1e-12));
    assertThat(eigen.period()).isEqualTo(3);
    assertThat(eigen.dampingRatio()).isEqualTo(1);
    assertThat(StableGrowth.of(matrix).lambda()).isCloseTo(2, within(1e-12));
    assertThatThrownBy(() -> Projection.ofNewborns(matrix, 100).stepsToStableStructure(eigen))
        .hasMessageContaining("cycles");
  }

  @Test
  void equalSeparatePartsHaveNoStableStructure() {
    var eigen = new Eigen(matrix(0.9, 0, 0, 0.9));
    assertThat(eigen.lambda()).isEqualTo(0.9);
    assertThatThrownBy(eigen::sensitivity).hasMessageContaining("share the same λ");
  }

  @Test
  void aClassThatNeverDiesHasNoLifeSpan() {
    var cycle = LifeCycle.birthsInFirstRow(matrix(0.2, 1, 0.5, 1));
    assertThat(cycle.classesThatNeverDie()).containsExactly(1);
    assertThatThrownBy(() -> LifeHistory.of(cycle)).hasMessageContaining("never die");
  }

  /** Half of the births come at age 1 and half at age 2. */
  @Test
  void aStationaryPopulationStillHasAGenerationTime() {
    var cycle = new LifeCycle(matrix(0, 0, 0.5, 0), matrix(0.5, 1, 0, 0));
    assertThat(LifeHistory.of(cycle).generationTime(new Eigen(cycle.matrix())))
        .isCloseTo(1.5, within(1e-9));
  }

  @Test
  void seasonalElasticitiesAreThoseOfNudgingEachEntry() {
    var random = new SplittableRandom(4);
    List<Matrix> seasons =
        Stream.generate(() -> Matrix.of(3, (i, j) -> random.nextDouble())).limit(3).toList();
    var year = new Seasons(seasons.stream().map(LifeCycle::birthsInFirstRow).toList());
    Matrix nudged =
        seasons.get(1).weightedBy(Matrix.of(3, (i, j) -> i == 2 && j == 0 ? 1 + 1e-6 : 1));
    double lambda = Eigen.lambdaOf(seasons.get(2).times(seasons.get(1)).times(seasons.get(0)));
    assertThat(Eigen.lambdaOf(year.annual().matrix())).isCloseTo(lambda, within(1e-12));
    assertThat(year.elasticities().get(1).get(2, 0))
        .isCloseTo(
            (Eigen.lambdaOf(seasons.get(2).times(nudged).times(seasons.get(0))) / lambda - 1) * 1e6,
            within(1e-6));
    assertThat(year.elasticities())
        .allSatisfy(season -> assertThat(season.sum()).isCloseTo(1, within(1e-9)));
  }

  /** 100 × 0.5^t first falls under 1 at t = 7. */
  @Test
  void collapseIsTheFirstStepUnderOneColony() {
    assertThat(Projection.ofNewborns(matrix(0.5), 100).stepsToCollapse()).isEqualTo(7);
  }

  /** Morris and Doak (2002) write Hudsonia's growth as the chances of exceeding each class. */
  @Test
  void sensitivitiesCarryOverToOtherVitalRates() {
    var eigen = new Eigen(References.matrix("textbook/hudvrs_mean_matrix.csv"));
    var expected = References.expected("textbook").get("hudvrs");
    References.assertMatches(expected.get("lambda"), eigen.lambda());
    double[] rates =
        expected
            .get("rates")
            .valueStream()
            .mapToDouble(rate -> rate.get("value").asDouble())
            .toArray();
    for (int k = 0; k < rates.length; k++) {
      double[] raised = rates.clone();
      raised[k]++;
      References.assertMatches(
          expected.get("rates").get(k).get("sensitivity"),
          hudsonia(raised).minus(hudsonia(rates)).weightedBy(eigen.sensitivity()).sum());
    }
  }

  private static Matrix hudsonia(double[] v) {
    return matrix(
        v[13],
        0,
        v[14],
        v[15],
        v[16],
        v[17],
        v[18],
        0,
        v[19],
        v[20],
        v[21],
        v[22],
        0,
        v[23],
        v[9] * (1 - v[0]),
        v[10] * (1 - v[1]),
        v[11] * (1 - v[4]),
        0,
        0,
        0,
        v[9] * v[0],
        v[10] * (v[1] - v[2]),
        v[11] * (v[4] - v[5]),
        v[12] * (1 - v[7]),
        0,
        0,
        0,
        v[10] * (v[2] - v[3]),
        v[11] * (v[5] - v[6]),
        v[12] * (v[7] - v[8]),
        0,
        0,
        0,
        v[10] * v[3],
        v[11] * v[6],
        v[12] * v[8]);
  }
}
