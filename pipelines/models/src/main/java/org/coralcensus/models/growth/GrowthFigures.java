package org.coralcensus.models.growth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.BetaFit;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.growth.GrowthAnalysis;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.demography.growth.RadialGrowth;
import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** The three figures of Madin et al., and the checks of their assumptions. */
record GrowthFigures(
    Findings findings, List<Increment> increments, RadialGrowth fit, TimeStep step) {
  private static final SizeLabels AREA = new SizeLabels(true, "cm²");
  private static final SizeScale LOG = SizeScale.LOG10;
  private static final int KERNEL_CELLS = 60;
  private static final int BINS = 12;

  void draw(GrowthAnalysis analysis) {
    double[] areas = Sample.column(increments, one -> one.row().size());
    double[] shares = Sample.column(increments, one -> one.shareKept(fit.potential()));
    drawAddedRadius(areas, analysis.potential());
    fit.kept()
        .ifDefined(
            beta -> {
              drawShares(shares, beta);
              RadialKernel kernel = RadialKernel.of(fit.potential(), beta, step);
              findings.figure(
                  "kernel",
                  kernelFigure("Growth kernel", areas, shares, kernel),
                  "Where the model expects a colony to be after one step, with the colonies themselves on top.");
              analysis
                  .potentialSd()
                  .ifDefined(
                      sd ->
                          findings.figure(
                              "kernel-uncertain",
                              kernelFigure(
                                  "The kernel with uncertain growth",
                                  areas,
                                  shares,
                                  kernel.withUncertainty(Words.inYears(sd, step))),
                              Words.fill(
                                  "The same when potential growth varies by its bootstrap standard error of {} cm, which softens the upper edge.",
                                  sd)));
            });
    findings.ifDefined(() -> checkLoss(areas, shares));
    findings.ifDefined(() -> checkCircularity(analysis.circularity().get()));
  }

  private String radiusUnit() {
    return step.isKnown() ? "(cm per year)" : "(cm per step)";
  }

  private void drawAddedRadius(double[] areas, Estimate potential) {
    double[] added = Sample.column(increments, Increment::addedRadius);
    double[] z = Charts.across(Sample.column(increments, Increment::logArea));
    double[] x = Charts.map(z, LOG::undo);
    double lowest = Math.min(0, Arrays.stream(added).min().orElse(0)) * 1.15;
    double[] loss = Charts.map(x, area -> -Increment.radiusOf(area) / Words.inYears(1, step));
    Figure figure =
        Figure.of(
            "Added radius",
            AREA.axis(LOG),
            Axis.linear("Added radius " + radiusUnit()),
            new Layer.Band(
                "",
                Ink.VERMILION,
                x,
                Charts.map(
                    x, unused -> Charts.orNaN(potential.interval().map(ConfidenceInterval::low))),
                Charts.map(
                    x, unused -> Charts.orNaN(potential.interval().map(ConfidenceInterval::high)))),
            Charts.colonies("", Ink.BLUE, i -> increments.get(i).row(), areas, added),
            new Layer.Line(
                "potential", Ink.VERMILION, false, x, Charts.map(x, unused -> fit.potential())),
            new Layer.Line(
                "with a slope",
                Ink.BLACK,
                true,
                x,
                Charts.map(z, at -> Charts.orNaN(fit.bySize().map(line -> line.at(at))))),
            new Layer.Line(
                "whole colony lost",
                Ink.GREY,
                true,
                x,
                Charts.map(loss, radius -> radius < lowest ? Double.NaN : radius)));
    findings.figure(
        "added-radius",
        figure,
        "Potential growth is an upper quantile, shown with its 95% interval. Points below it have lost tissue.");
  }

  private void drawShares(double[] shares, BetaFit beta) {
    double[] fitted =
        Arrays.stream(shares).filter(share -> share < RadialGrowth.WHOLE_SHARE).toArray();
    double[] x = Charts.between(0.005, 0.995, 99);
    findings.figure(
        "share-kept",
        Figure.of(
            "Partial mortality",
            Axis.linear("Share of potential area kept").between(0, 1),
            Axis.linear("How common (density)").from(0),
            Layer.Bars.histogram("colonies", Ink.SKY, Charts.between(0, 1, BINS), fitted)
                .scaledBy((double) BINS / fitted.length),
            new Layer.Line("beta fit", Ink.VERMILION, false, x, Charts.map(x, beta.density()))),
        "At 1 a colony lost nothing, and near 0 it almost died.");
  }

  private Figure kernelFigure(String title, double[] areas, double[] shares, RadialKernel kernel) {
    double[] next =
        IntStream.range(0, areas.length)
            .mapToDouble(i -> shares[i] * Increment.potentialArea(areas[i], kernel.addedRadius()))
            .toArray();
    var seen =
        DoubleStream.concat(Arrays.stream(areas), Arrays.stream(next))
            .map(Math::log10)
            .filter(Double::isFinite)
            .summaryStatistics();
    var mesh = new Mesh(seen.getMin() - 0.1, seen.getMax() + 0.2, KERNEL_CELLS);
    double[] edges =
        Charts.map(Charts.between(mesh.lower(), mesh.upper(), KERNEL_CELLS), LOG::undo);
    double[] middles = Charts.map(mesh.midpoints(), LOG::undo);
    Matrix density =
        Matrix.of(
            KERNEL_CELLS,
            (i, j) -> kernel.density(middles[j], middles[i]) * middles[i] * Math.log(10));
    return Figure.of(
        title,
        AREA.axis(LOG),
        AREA.nextAxis(LOG),
        new Layer.Cells("Relative chance", edges, edges, density.rows()),
        new Layer.Diagonal("no change"),
        new Layer.Points("", Ink.ORANGE, areas, next));
  }

  private void checkLoss(double[] areas, double[] shares) {
    LeastSquares lost = fit.logitLost(increments);
    double[] z = Charts.across(Sample.column(increments, Increment::logArea));
    findings.check(
        "share-lost",
        Figure.of(
            "Does the loss depend on size?",
            AREA.axis(LOG),
            Axis.linear("Odds of tissue lost to kept (natural log)"),
            new Layer.Points("", Ink.BLUE, areas, Charts.map(shares, RadialGrowth::logitOfLoss)),
            new Layer.Line(
                "least squares",
                Ink.VERMILION,
                false,
                Charts.map(z, LOG::undo),
                Charts.map(z, lost.line()::at))),
        Words.fill(
            "The kernel assumes a level line. The slope is {} ({}).",
            lost.line().slope(),
            Words.p(lost.fitted().slopeTest().p())));
  }

  private void checkCircularity(GrowthAnalysis.ShapeBias bias) {
    double[] circularity = Sample.column(increments, one -> one.row().circularity());
    double[] x = Charts.across(circularity);
    findings.check(
        "circularity",
        Figure.of(
            "Does shape matter?",
            Axis.linear("Circularity (1 is a disc)"),
            Axis.linear("Added radius less potential " + radiusUnit()),
            new Layer.Points(
                "",
                Ink.BLUE,
                circularity,
                Sample.column(increments, one -> one.addedRadius() - fit.potential())),
            new Layer.Line(
                "least squares", Ink.VERMILION, false, x, Charts.map(x, bias.line()::at))),
        Words.fill(
            "Treating colonies as discs is safe if the line is level ({}).",
            Words.p(bias.p().get())));
  }
}
