package org.coralcensus.demography.ipm;

import java.util.Arrays;
import java.util.Optional;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.SurvivalRate;

/**
 * The kernel of one time step: k(z′, z) = s(z) [(1 − κ(z)) g(z′|z) + κ(z) m(z) h(z′|z)] + f(z)
 * c(z′). Without fission, κ is 0.
 */
public record Kernel(
    SizeScale scale,
    Growth growth,
    SurvivalRate survival,
    Fecundity fecundity,
    Optional<Fission> fission) {
  public Kernel(SizeScale scale, Growth growth, SurvivalRate survival, Fecundity fecundity) {
    this(scale, growth, survival, fecundity, Optional.empty());
  }

  public Kernel with(Growth otherGrowth, SurvivalRate otherSurvival) {
    return new Kernel(scale, otherGrowth, otherSurvival, fecundity, fission);
  }

  /** The kernel as a matrix on a mesh. The pieces of a patch count among its survivors. */
  public LifeCycle on(Mesh mesh, Eviction eviction) {
    double[] recruits = fecundity.recruitCells(mesh);
    return new LifeCycle(
        Matrix.ofColumns(mesh.cells(), j -> survivors(j, mesh, eviction)),
        Matrix.ofColumns(
            mesh.cells(),
            j -> Sample.scaled(recruits, fecundity.recruitsOf(mesh.midpoint(j), scale))));
  }

  /**
   * With fission a column sums to more than its survival, so the scenario is applied to that first.
   */
  LifeCycle under(Scenario scenario, Mesh mesh, Eviction eviction) {
    return fission.isEmpty()
        ? scenario.apply(on(mesh, eviction))
        : new Scenario(1, scenario.recruitmentFactor())
            .apply(with(growth, survivalUnder(scenario)).on(mesh, eviction));
  }

  SurvivalRate survivalUnder(Scenario scenario) {
    return z -> Math.min(1, survival.at(z) * scenario.survivalFactor());
  }

  private double[] survivors(int from, Mesh mesh, Eviction eviction) {
    double z = mesh.midpoint(from);
    double lives = survival.at(z);
    double[] cells =
        eviction.place(
            growth.from(z, mesh),
            from,
            lives * (1 - fission.map(found -> found.chanceAt(z)).orElse(0.0)));
    fission.ifPresent(
        found -> Sample.addScaled(cells, found.place(from, mesh, eviction, lives), 1));
    return cells;
  }

  /** For each cell, the share of its survivors that leave the range. */
  public double[] evicted(Mesh mesh) {
    return Arrays.stream(mesh.midpoints()).map(z -> growth.from(z, mesh).outside()).toArray();
  }

  /** Undefined for any other kind of growth. */
  public NormalGrowth normalGrowth() {
    if (growth instanceof Growth.Linear linear) {
      return linear.normal();
    }
    throw new UndefinedException("growth is not normal about a straight line");
  }

  public Kernel withGrowthSlopeTimes(double factor) {
    NormalGrowth normal = normalGrowth();
    var line = new Line(normal.mean().intercept(), normal.mean().slope() * factor);
    return with(new Growth.Linear(new NormalGrowth(line, normal.sd())), survival);
  }
}
