package org.coralcensus.demography.ipm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Transients;

/** A kernel on its mesh: what it implies, and whether the range and the mesh are enough. */
public record KernelAnalysis(
    @Omitted Kernel kernel,
    @Omitted IpmFit.Solver solver,
    @Omitted LifeCycle cycle,
    @Omitted Eigen eigen,
    Answer<Evicted> evicted,
    Answer<Double> recruitmentElasticity,
    Optional<ObservedSizes> observed,
    Optional<Double> lambdaOnDoubledMesh,
    Answer<Double> dampingRatio,
    Answer<Transients> transients) {
  /** The shares of survivors, at the stable sizes and at the worst size, that leave the range. */
  public record Evicted(double stableShare, double largestShare, Answer<Double> recruitsOutside) {}

  /** The sizes at the start of the intervals, in the measured unit. */
  public record ObservedSizes(int n, double q99, double max, @Omitted double[] sizes) {}

  /** A row of the table of sizes. */
  public record MeshCell(
      @Meaning(value = "The cell's midpoint", unit = "as in the table") double size,
      @Meaning("The same on the model's scale") double z,
      @Meaning("Share of colonies in the long run") double stableShare,
      @Meaning("Worth to future growth, summing to 1") double reproductiveValue,
      @Meaning("Survivors per colony and step, counting each piece under fission") double survival,
      @Meaning("Recruits per colony and step") double recruits) {}

  public static KernelAnalysis of(Kernel kernel, IpmFit.Solver solver, List<Transition> rows) {
    Mesh mesh = solver.mesh();
    LifeCycle cycle = solver.lifeCycle(kernel);
    var eigen = new Eigen(cycle.matrix());
    double[] evicted = kernel.evicted(mesh);
    double[] seen = Sample.positive(Sample.column(rows, Transition::size));
    return new KernelAnalysis(
        kernel,
        solver,
        cycle,
        eigen,
        Answer.of(
            () ->
                new Evicted(
                    Sample.dot(evicted, eigen.stableStructure()),
                    Arrays.stream(evicted).max().orElse(0),
                    kernel
                        .fecundity()
                        .recruitSize()
                        .map(size -> CellChances.of(size, mesh).outside()))),
        Answer.of(() -> eigen.elasticityOf(cycle.births()).sum()),
        seen.length == 0
            ? Optional.empty()
            : Optional.of(
                new ObservedSizes(
                    seen.length,
                    new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(seen, 99),
                    StatUtils.max(seen),
                    seen)),
        mesh.cells() > IpmFit.FINEST_RESAMPLED_MESH
            ? Optional.empty()
            : Optional.of(
                new IpmFit.Solver(
                        new Mesh(mesh.lower(), mesh.upper(), 2 * mesh.cells()),
                        solver.eviction(),
                        solver.scenario())
                    .quick(kernel)
                    .lambda()),
        Answer.of(eigen::dampingRatio),
        Answer.of(() -> Transients.of(cycle.matrix(), eigen, Optional.empty())));
  }

  public List<MeshCell> cells() {
    double[] stable = eigen.stableStructure();
    double[] value = eigen.reproductiveShares();
    double[] survival = cycle.survival().columnSums();
    double[] recruits = cycle.births().columnSums();
    double[] z = solver.mesh().midpoints();
    return IntStream.range(0, z.length)
        .mapToObj(
            i ->
                new MeshCell(
                    kernel.scale().undo(z[i]), z[i], stable[i], value[i], survival[i], recruits[i]))
        .toList();
  }

  /** The share of the elasticity of λ that lies at larger sizes. */
  public double elasticityAbove(double size) {
    return cells().stream()
            .filter(cell -> cell.size() > size)
            .mapToDouble(cell -> cell.stableShare() * cell.reproductiveValue())
            .sum()
        / Sample.dot(eigen.stableStructure(), eigen.reproductiveShares());
  }

  public double lambdaWith(Eviction eviction) {
    return new IpmFit.Solver(solver.mesh(), eviction, solver.scenario()).quick(kernel).lambda();
  }

  /** The share of the elasticity of λ that passes through the pieces of split patches. */
  public double elasticityOf(Fission fission) {
    double[] survival = survivalByCell();
    return eigen
        .elasticityOf(
            Matrix.ofColumns(
                survival.length,
                j -> fission.place(j, solver.mesh(), solver.eviction(), survival[j])))
        .sum();
  }

  double[] survivalByCell() {
    return Arrays.stream(solver.mesh().midpoints())
        .map(kernel.survivalUnder(solver.scenario())::at)
        .toArray();
  }
}
