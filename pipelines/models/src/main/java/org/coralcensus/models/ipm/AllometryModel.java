package org.coralcensus.models.ipm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Allometry;
import org.coralcensus.demography.fit.LeastSquares;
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
public record AllometryModel(String x, String y) {
  private static final Flag X = Flag.of("x", "COLUMN", "The measure to predict from.");
  private static final Flag Y = Flag.of("y", "COLUMN", "The measure to predict.");

  public static final List<Flag> FLAGS =
      List.of(X, Y, Flag.of("by", "COLUMN,...", "Group by these columns. By default, the taxon."));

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
    return new AllometryModel(column.apply(X), column.apply(Y));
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
    LeastSquares squares = fit.leastSquares();
    double[] logs = Charts.map(xs, Math::log);
    Line axis = fit.reducedMajorAxis(Sample.mean(logs));
    findings.headline(KEY, "Exponent by least squares", fit.leastSquaresSlope(), Words::number);
    findings.headline(
        "rma_slope", "Exponent by reduced major axis", fit.reducedMajorSlope(), Words::number);
    findings
        .summary()
        .put("n", pairs.size())
        .put("coef", squares.line().coefficients())
        .put("rma_coef", axis.coefficients())
        .compute("t", () -> squares.fitted().slopeTest().t())
        .compute("p", () -> squares.fitted().slopeTest().p())
        .put("r2", Math.pow(squares.correlation(), 2));
    findings.say(
        "The column "
            + y
            + " scales with "
            + x
            + " to the power "
            + Words.estimate(fit.leastSquaresSlope(), Words::number, "")
            + ", or "
            + Words.estimate(fit.reducedMajorSlope(), Words::number, "")
            + " by reduced major axis.");
    findings.note(
        "From "
            + pairs.size()
            + " rows, ln "
            + y
            + " is "
            + Words.line(squares.line(), "ln " + x)
            + " by least squares (r² = "
            + Words.number(Math.pow(squares.correlation(), 2))
            + ").");
    draw(findings, pairs, squares, axis);
  }

  private void draw(Findings findings, List<double[]> pairs, LeastSquares squares, Line axis) {
    double[] xs = Sample.column(pairs, pair -> pair[0]);
    double[] ys = Sample.column(pairs, pair -> pair[1]);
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
                Charts.map(along, at -> Math.exp(squares.line().at(at)))),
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
            Axis.linear("Residual in ln " + y),
            new Layer.Level("", Ink.GREY, 0),
            new Layer.Points(
                "",
                Ink.BLUE,
                xs,
                Sample.column(
                    pairs, pair -> Math.log(pair[1]) - squares.line().at(Math.log(pair[0]))))),
        "A bend means that one exponent does not fit all sizes.");
  }
}
