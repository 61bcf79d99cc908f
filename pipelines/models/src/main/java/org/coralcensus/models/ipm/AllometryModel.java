package org.coralcensus.models.ipm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Allometry;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.input.SideTables;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Report;
import org.coralcensus.models.report.Words;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.layout.LayoutOptions;

/** A power law between two columns of a table, such as area and biomass. */
public record AllometryModel(String x, String y, double[] predictAt) {
  private static final Flag X = Flag.of("x", "COLUMN", "The measure to predict from.");
  private static final Flag Y = Flag.of("y", "COLUMN", "The measure to predict.");

  private static final Flag PREDICT =
      Flag.of(
          "predict",
          "X,X,...",
          "Predict y at these values of x, such as the 99th percentile of size.");
  public static final List<Flag> FLAGS =
      List.of(
          X,
          Y,
          PREDICT,
          Flag.of("by", "COLUMN,...", "Group by these columns. By default, the taxon."));

  private static final String KEY = "slope";

  public static AllometryModel from(Arguments given) {
    Function<Flag, String> column =
        flag ->
            given
                .text(flag)
                .orElseThrow(
                    () ->
                        given.fault(
                            flag,
                            "is missing",
                            "Name the two columns, as in --x area --y biomass"));
    return new AllometryModel(
        column.apply(X),
        column.apply(Y),
        given.numbers(PREDICT, 1e-12, 1e15).orElse(new double[0]));
  }

  public Report fit(Path file, LayoutOptions layout) {
    Table table = Table.read(file, layout.table());
    layout.by().forEach(table::require);
    var groups = new ArrayList<Findings>();
    SideTables.pairs(
            table,
            layout,
            table.require(x),
            table.require(y),
            (row, first, second) -> new double[] {first, second})
        .rows()
        .forEach(
            (name, pairs) ->
                groups.add(
                    Findings.of(
                        name.isEmpty() ? Census.ALL : name,
                        KEY,
                        "The exponent",
                        findings -> describe(findings, pairs))));
    if (groups.isEmpty()) {
      throw new InputException(
          file, "has no row with both " + x + " and " + y, "Check the two columns");
    }
    return Report.of(
        "Allometry",
        new Report.Source(FileNames.name(file), table.notes(), List.of()),
        groups,
        List.of(
            "The natural logs of the two measures lie on a line, with even scatter. Rows are independent.",
            "Least squares predicts one measure from the other. The reduced major axis allows for error in both, and suits a test of the exponent."));
  }

  private void describe(Findings findings, List<double[]> all) {
    List<double[]> pairs = all.stream().filter(pair -> pair[0] > 0 && pair[1] > 0).toList();
    findings.warnIf(
        pairs.size() < all.size(),
        "Rows left out because 0 has no log: " + (all.size() - pairs.size()) + ".");
    double[] xs = Sample.column(pairs, pair -> pair[0]);
    double[] ys = Sample.column(pairs, pair -> pair[1]);
    var fit = Allometry.fit(xs, ys);
    findings.headline(KEY, "Exponent by least squares", fit.leastSquaresSlope(), Words::number);
    findings.headline(
        "rma_slope", "Exponent by reduced major axis", fit.reducedMajorSlope(), Words::number);
    findings.add(fit);
    findings.say(
        "The column {} scales with {} to the power {}, or {} by reduced major axis.",
        y,
        x,
        Words.estimate(fit.leastSquaresSlope(), Words::number, ""),
        Words.estimate(fit.reducedMajorSlope(), Words::number, ""));
    findings.note(
        "From {} rows, ln {} is {} by least squares (r² = {}).",
        fit.n(),
        y,
        Words.line(fit.leastSquares(), "ln " + x),
        fit.r2());
    if (predictAt.length > 0) {
      findings.put(
          "predictions",
          findings
              .table(
                  "predictions",
                  "Predictions, with 95% intervals",
                  Allometry.Prediction.class,
                  Arrays.stream(predictAt).mapToObj(fit::predict).toList())
              .summaries());
    }
    draw(findings, xs, ys, fit.leastSquares(), fit.reducedMajorAxis());
  }

  private void draw(Findings findings, double[] xs, double[] ys, Line line, Line axis) {
    double[] residuals =
        IntStream.range(0, xs.length)
            .mapToDouble(i -> Math.log(ys[i]) - line.at(Math.log(xs[i])))
            .toArray();
    double[] along = Charts.across(Charts.map(xs, Math::log));
    findings.figure(
        "allometry",
        Figure.of(
            "Allometry",
            Axis.log(x),
            Axis.log(y),
            new Layer.Points("", Ink.BLUE, xs, ys),
            new Layer.Line(
                "least squares",
                Ink.VERMILION,
                false,
                Charts.map(along, Math::exp),
                Charts.map(along, at -> Math.exp(line.at(at)))),
            new Layer.Line(
                "reduced major axis",
                Ink.BLACK,
                true,
                Charts.map(along, Math::exp),
                Charts.map(along, at -> Math.exp(axis.at(at))))),
        "Both axes are logarithmic.");
    findings.check(
        "residuals",
        Figure.of(
            "Residuals",
            Axis.log(x),
            Axis.linear("Departure from the fit (natural log of " + y + ")"),
            new Layer.Level("", Ink.GREY, 0),
            new Layer.Points("", Ink.BLUE, xs, residuals)),
        "A bend means that one exponent does not fit all sizes.");
  }
}
