package org.coralcensus.models.ipm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.KernelAnalysis;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.describe.TransientSection;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Words;
import org.coralcensus.tables.grid.Numbers;

/**
 * A kernel on its mesh: the surfaces, the stable sizes, and whether the range and mesh are enough.
 */
record KernelSection(Findings findings, IpmFit.Solver solver, SizeScale scale, SizeLabels labels) {
  private static final int FINEST_DRAWN = 100;
  private static final int BINS = 20;

  /** A share of colonies that can move λ in its second decimal. */
  private static final double NOTABLE = 0.01;

  /** A choice: with a fifth of the elasticity beyond the data, λ is an extrapolation. */
  private static final double MOST_EXTRAPOLATED = 0.2;

  /** Undefined when the range misses most of the colonies, which is a range on the wrong scale. */
  void describeRange(List<ScaledTransition> census) {
    Mesh mesh = findings.add(solver.mesh());
    findings.put("eviction", Arguments.wordFor(solver.eviction()));
    double outside = mesh.shareOutside(census);
    String span =
        Words.fill(
            "{} to {}{}", scale.undo(mesh.lower()), scale.undo(mesh.upper()), labels.suffix());
    UndefinedException.unless(
        outside <= 0.5,
        "most colonies lie outside the range of " + span + "; --range is on the model's scale");
    findings.note("The mesh has {} cells over sizes of {}.", mesh.cells(), span);
    findings.warnIf(
        outside > NOTABLE,
        "{} of the colonies lie outside the range of {}.",
        Words.percent(outside),
        span);
  }

  void describe(KernelAnalysis analysis) {
    findings.add(analysis);
    double width = solver.mesh().width();
    List<String> cells =
        Arrays.stream(solver.mesh().midpoints())
            .mapToObj(z -> "size_" + Numbers.significant(scale.undo(z), 6))
            .toList();
    new NamedLifeCycle("", cells, "", analysis.cycle(), TimeStep.UNKNOWN)
        .writeMatrix(findings, "matrix");
    findings.figure(
        "kernel",
        surface(
            "Survival and growth", "Relative chance", analysis.cycle().survival().times(1 / width)),
        "Where the colonies of each size are after one step. Recruits are left out.");
    analysis.evicted().ifDefined(evicted -> describeEviction(evicted, analysis.kernel()));
    analysis
        .recruitmentElasticity()
        .ifDefined(
            births -> {
              Matrix elasticity = analysis.eigen().elasticity();
              findings.table(ModelTable.matrix("elasticity", cells, elasticity));
              findings.say(
                  "Survival and growth hold {} of the elasticity of λ, and recruitment {}.",
                  Words.percent(1 - births),
                  Words.percent(births));
              findings.figure(
                  "elasticity",
                  surface(
                      "Elasticity surface",
                      "Weight in λ (elasticity)",
                      elasticity.times(1 / (width * width))),
                  "The moves that matter most to λ: survival along the diagonal, and recruitment along the bottom.");
              describeStableSizes(analysis);
            });
    analysis.transients().ifDefined(found -> TransientSection.describe(findings, found));
    checkMesh(analysis);
  }

  private void describeEviction(KernelAnalysis.Evicted evicted, Kernel kernel) {
    String stable = Words.percent(evicted.stableShare());
    findings.note(
        "At the stable sizes, {} of survivors grow or shrink out of the range in a step, and at the worst size {}. Eviction is set to {}.",
        stable,
        Words.percent(evicted.largestShare()),
        Arguments.wordFor(solver.eviction()));
    findings.warnIf(
        evicted.stableShare() > NOTABLE,
        "{} of survivors leave the size range in each step, so λ may depend on --range.",
        stable);
    evicted
        .recruitsOutside()
        .ifDefined(
            share ->
                findings.warnIf(
                    share > NOTABLE && kernel.fecundity().offspring().isPresent(),
                    "{} of the recruits' size distribution lies outside the range and is lost, which lowers λ.",
                    Words.percent(share)));
  }

  private double[] edges(int parts) {
    return Charts.map(
        Charts.between(solver.mesh().lower(), solver.mesh().upper(), parts), scale::undo);
  }

  /** A fine mesh is drawn by every few cells. */
  private Figure surface(String title, String quantity, Matrix surface) {
    int cells = Math.min(FINEST_DRAWN, surface.size());
    double stride = (double) surface.size() / cells;
    Matrix drawn =
        Matrix.of(
            cells, (i, j) -> surface.get((int) ((i + 0.5) * stride), (int) ((j + 0.5) * stride)));
    // The end rows also hold all that left the range, and would wash out the rest.
    double peak =
        Arrays.stream(drawn.rows(), cells > 2 ? 1 : 0, cells > 2 ? cells - 1 : cells)
            .flatMapToDouble(Arrays::stream)
            .max()
            .orElse(0);
    double[][] capped = Matrix.of(cells, (i, j) -> Math.min(peak, drawn.get(i, j))).rows();
    return Figure.of(
        title,
        labels.axis(scale),
        labels.nextAxis(scale),
        new Layer.Cells(quantity, edges(cells), edges(cells), capped),
        new Layer.Diagonal("no change"));
  }

  private void describeStableSizes(KernelAnalysis analysis) {
    Mesh mesh = solver.mesh();
    List<KernelAnalysis.MeshCell> cells = analysis.cells();
    findings.table("sizes", "", KernelAnalysis.MeshCell.class, cells);
    var layers = new ArrayList<Layer>();
    analysis
        .observed()
        .ifPresent(
            seen -> {
              layers.add(
                  Layer.Bars.histogram("observed", Ink.SKY, edges(BINS), seen.sizes())
                      .scaledBy(BINS / (mesh.upper() - mesh.lower()) / seen.n()));
              double beyond = analysis.elasticityAbove(seen.max());
              findings.warnIf(
                  beyond > MOST_EXTRAPOLATED,
                  "{} of the elasticity of λ lies at sizes larger than any observed, where the regressions are guesses.",
                  Words.percent(beyond));
            });
    layers.add(
        new Layer.Line(
            "stable",
            Ink.VERMILION,
            false,
            Sample.column(cells, KernelAnalysis.MeshCell::size),
            Sample.column(cells, cell -> cell.stableShare() / mesh.width())));
    findings.figure(
        "stable-sizes",
        new Figure(
            "Stable sizes",
            labels.axis(scale),
            Axis.linear("How common (density)").from(0),
            layers),
        "The sizes that these rates lead to in the long run, beside those at the start of the intervals.");
  }

  /** Warns of what would change λ in the third decimal, which reports print. */
  private void checkMesh(KernelAnalysis analysis) {
    double lambda = analysis.eigen().lambda();
    if (solver.eviction() == Eviction.EDGE) {
      double other = analysis.lambdaWith(Eviction.TAILS);
      findings.warnIf(
          Math.abs(other - lambda) > 1e-3 * lambda,
          "Some colonies leave the range at the end farther from their size, and are put back at the nearer one. With --eviction tails, which keeps them where they left, λ is {}.",
          Words.rate(other));
    }
    analysis
        .lambdaOnDoubledMesh()
        .ifPresent(
            finer ->
                findings.warnIf(
                    Math.abs(finer - lambda) > 2e-3 * lambda,
                    "With twice as many cells λ is {}, so raise --mesh.",
                    Words.rate(finer)));
  }
}
