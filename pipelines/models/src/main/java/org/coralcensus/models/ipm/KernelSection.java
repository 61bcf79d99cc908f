package org.coralcensus.models.ipm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.ipm.CellChances;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;
import org.coralcensus.tables.grid.Numbers;

/**
 * A kernel on its mesh: the surfaces, the stable sizes, and whether the range and mesh are enough.
 */
final class KernelSection {
  private static final int FINEST_DRAWN = 100;
  private static final int BINS = 20;
  private static final double NOTABLE = 0.01;

  private final Findings findings;
  private final Kernel kernel;
  private final IpmFit.Solver solver;
  private final SizeLabels measure;
  private final Mesh mesh;
  private final SizeScale scale;
  private final LifeCycle cycle;
  private final Eigen eigen;

  KernelSection(Findings findings, Kernel kernel, IpmFit.Solver solver, SizeLabels measure) {
    this.findings = findings;
    this.kernel = kernel;
    this.solver = solver;
    this.measure = measure;
    mesh = solver.mesh();
    scale = kernel.scale();
    cycle = solver.lifeCycle(kernel);
    eigen = new Eigen(cycle.matrix());
  }

  Eigen eigen() {
    return eigen;
  }

  /** Undefined when the range misses most of the colonies, which is a range on the wrong scale. */
  void describeRange(List<ScaledTransition> census) {
    findings
        .summary()
        .put("lower", mesh.lower())
        .put("upper", mesh.upper())
        .put("cells", mesh.cells())
        .put("eviction", Arguments.wordFor(solver.eviction()));
    double outside =
        census.stream()
            .mapToDouble(ScaledTransition::z)
            .filter(Double::isFinite)
            .map(z -> z < mesh.lower() || z > mesh.upper() ? 1 : 0)
            .average()
            .orElse(0);
    String span =
        Words.number(scale.undo(mesh.lower()))
            + " to "
            + Words.number(scale.undo(mesh.upper()))
            + measure.suffix();
    UndefinedException.unless(
        outside <= 0.5,
        "most colonies lie outside the range of " + span + "; --range is on the model's scale");
    findings.note("The mesh has " + mesh.cells() + " cells over sizes of " + span + ".");
    findings.warnIf(
        outside > NOTABLE,
        Words.percent(outside) + " of the colonies lie outside the range of " + span + ".");
  }

  void describe(List<Transition> rows) {
    List<String> labels =
        Arrays.stream(mesh.midpoints())
            .mapToObj(z -> "size_" + Numbers.significant(scale.undo(z), 6))
            .toList();
    new NamedLifeCycle("", labels, "", cycle, TimeStep.UNKNOWN).writeMatrix(findings, "matrix");
    drawSurface(
        "kernel",
        "Survival and growth",
        "Chance per unit of z",
        cycle.survival().times(1 / mesh.width()),
        "Where the colonies of each size are after one step. Recruits are left out.");
    findings
        .summary()
        .compute("evicted", this::describeEviction)
        .compute("recruitment_elasticity", () -> describeElasticity(labels));
    findings.ifDefined(() -> describeStableSizes(rows));
    checkSensitivityToMesh();
  }

  private Summary describeEviction() {
    double[] evicted = kernel.evicted(mesh);
    double stable = Sample.dot(evicted, eigen.stableStructure());
    double most = Arrays.stream(evicted).max().orElse(0);
    findings.note(
        "At the stable sizes, "
            + Words.percent(stable)
            + " of survivors grow or shrink out of the range in a step, and at the worst size "
            + Words.percent(most)
            + ". Eviction is set to "
            + Arguments.wordFor(solver.eviction())
            + ".");
    findings.warnIf(
        stable > NOTABLE,
        Words.percent(stable)
            + " of survivors leave the size range in each step, so λ may depend on --range.");
    Answer<Double> recruits =
        kernel.fecundity().recruitSize().map(size -> CellChances.of(size, mesh).outside());
    recruits
        .value()
        .filter(share -> share > NOTABLE && kernel.fecundity().offspring().isPresent())
        .ifPresent(
            share ->
                findings.warn(
                    Words.percent(share)
                        + " of the recruits' size distribution lies outside the range and is lost, which lowers λ."));
    return new Summary()
        .put("stable_share", stable)
        .put("largest_share", most)
        .put("recruits_outside", recruits);
  }

  private double describeElasticity(List<String> labels) {
    Matrix elasticity = eigen.elasticity();
    double births = eigen.elasticityOf(cycle.births()).sum();
    findings.sheet(ModelTable.matrix("elasticity", labels, elasticity));
    findings.say(
        "Survival and growth hold "
            + Words.percent(1 - births)
            + " of the elasticity of λ, and recruitment "
            + Words.percent(births)
            + ".");
    drawSurface(
        "elasticity",
        "Elasticity surface",
        "Elasticity per unit of z²",
        elasticity.times(1 / (mesh.width() * mesh.width())),
        "The moves that matter most to λ: survival along the diagonal, and recruitment along the bottom.");
    return births;
  }

  /** A fine mesh is drawn by every few cells. */
  private void drawSurface(
      String file, String title, String quantity, Matrix surface, String caption) {
    int cells = Math.min(FINEST_DRAWN, mesh.cells());
    double stride = (double) mesh.cells() / cells;
    double[] edges = Charts.map(Charts.between(mesh.lower(), mesh.upper(), cells), scale::undo);
    Matrix drawn =
        Matrix.of(
            cells, (i, j) -> surface.get((int) ((i + 0.5) * stride), (int) ((j + 0.5) * stride)));
    // The end rows also hold all that left the range, and would wash out the rest.
    double peak =
        Arrays.stream(drawn.rows(), cells > 2 ? 1 : 0, cells > 2 ? cells - 1 : cells)
            .flatMapToDouble(Arrays::stream)
            .max()
            .orElse(0);
    findings.figure(
        file,
        Figure.of(
            title,
            measure.axis(scale),
            measure.nextAxis(scale),
            new Layer.Cells(
                quantity,
                edges,
                edges,
                Matrix.of(cells, (i, j) -> Math.min(peak, drawn.get(i, j))).rows()),
            new Layer.Diagonal("no change")),
        caption);
  }

  private void describeStableSizes(List<Transition> rows) {
    double[] stable = eigen.stableStructure();
    double[] sizes = Charts.map(mesh.midpoints(), scale::undo);
    double[] survival = cycle.survival().columnSums();
    double[] recruits = cycle.births().columnSums();
    double[] value = eigen.reproductiveShares();
    var sheet =
        new ModelTable(
            "sizes", "", "size", "z", "stable_share", "reproductive_value", "survival", "recruits");
    IntStream.range(0, sizes.length)
        .forEach(
            i ->
                sheet.row(
                    sizes[i], mesh.midpoint(i), stable[i], value[i], survival[i], recruits[i]));
    findings.sheet(sheet);
    double[] seen =
        rows.stream().mapToDouble(Transition::size).filter(size -> size > 0).sorted().toArray();
    Figure figure =
        Figure.of(
            "Stable sizes", measure.axis(scale), Axis.linear("Density per unit of z").from(0));
    if (seen.length > 0) {
      double[] edges = Charts.map(Charts.between(mesh.lower(), mesh.upper(), BINS), scale::undo);
      figure =
          figure.with(
              Layer.Bars.histogram("observed", Ink.SKY, edges, seen)
                  .scaledBy(BINS / (mesh.upper() - mesh.lower()) / seen.length));
      findings
          .summary()
          .put(
              "observed",
              new Summary()
                  .put("n", seen.length)
                  .put("q99", Sample.quantile(seen, 0.99))
                  .put("max", seen[seen.length - 1]));
      double beyond =
          IntStream.range(0, sizes.length)
                  .filter(i -> sizes[i] > seen[seen.length - 1])
                  .mapToDouble(i -> stable[i] * value[i])
                  .sum()
              / Sample.dot(stable, value);
      findings.warnIf(
          beyond > 0.2,
          Words.percent(beyond)
              + " of the elasticity of λ lies at sizes larger than any observed, where the regressions are guesses.");
    }
    findings.figure(
        "stable-sizes",
        figure.with(
            new Layer.Line(
                "stable", Ink.VERMILION, false, sizes, Sample.scaled(stable, 1 / mesh.width()))),
        "The sizes that these rates lead to in the long run, beside those at the start of the intervals.");
  }

  private void checkSensitivityToMesh() {
    double lambda = eigen.lambda();
    if (solver.eviction() == Eviction.EDGE) {
      double other =
          new IpmFit.Solver(mesh, Eviction.TAILS, solver.scenario()).quick(kernel).lambda();
      findings.warnIf(
          Math.abs(other - lambda) > 1e-3 * lambda,
          "Some colonies leave the range at the end farther from their size, and are put back at the nearer one. "
              + "With --eviction tails, which keeps them where they left, λ is "
              + Words.rate(other)
              + ".");
    }
    if (mesh.cells() <= IpmFit.FINEST_RESAMPLED_MESH) {
      double finer =
          new IpmFit.Solver(
                  new Mesh(mesh.lower(), mesh.upper(), 2 * mesh.cells()),
                  solver.eviction(),
                  solver.scenario())
              .quick(kernel)
              .lambda();
      findings.summary().put("lambda_on_doubled_mesh", finer);
      findings.warnIf(
          Math.abs(finer - lambda) > 2e-3 * lambda,
          "With twice as many cells λ is " + Words.rate(finer) + ", so raise --mesh.");
    }
  }
}
