package org.coralcensus.demography.ipm;

import java.util.Arrays;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;

/** The kernel k(z′, z) = s(z) g(z′, z) + f(z′, z) of one time step. */
public record Kernel(SizeScale scale, Growth growth, Survival survival, Fecundity fecundity) {
  /** The kernel as a matrix on a mesh. */
  public LifeCycle on(Mesh mesh, Eviction eviction) {
    double[] recruits = fecundity.recruitCells(mesh);
    return new LifeCycle(
        Matrix.ofColumns(
            mesh.cells(),
            j ->
                eviction.place(
                    growth.from(mesh.midpoint(j), mesh), j, survival.at(mesh.midpoint(j)))),
        Matrix.ofColumns(
            mesh.cells(),
            j -> Sample.scaled(recruits, fecundity.recruitsOf(mesh.midpoint(j), scale))));
  }

  /** For each cell, the share of its survivors that leave the range. */
  public double[] evicted(Mesh mesh) {
    return Arrays.stream(mesh.midpoints()).map(z -> growth.from(z, mesh).outside()).toArray();
  }

  /** Undefined for radial growth, which has no line. */
  public NormalGrowth normalGrowth() {
    if (growth instanceof Growth.Linear linear) {
      return linear.normal();
    }
    throw new UndefinedException("growth is radial, and has no line");
  }

  public Kernel withGrowthSlopeTimes(double factor) {
    NormalGrowth normal = normalGrowth();
    var line = new Line(normal.mean().intercept(), normal.mean().slope() * factor);
    return new Kernel(
        scale, new Growth.Linear(new NormalGrowth(line, normal.sd())), survival, fecundity);
  }
}
