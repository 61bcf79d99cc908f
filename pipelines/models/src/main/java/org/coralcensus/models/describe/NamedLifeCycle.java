package org.coralcensus.models.describe;

import java.util.List;
import java.util.stream.Collectors;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;

/**
 * A life cycle with what is needed to present it.
 *
 * @param classUnit such as " (cm²)", or empty
 */
public record NamedLifeCycle(
    String name, List<String> labels, String classUnit, LifeCycle cycle, TimeStep step) {
  public NamedLifeCycle with(String otherName, LifeCycle other) {
    return new NamedLifeCycle(otherName, labels, classUnit, other, step);
  }

  public Axis classAxis() {
    return Axis.categories("Class" + classUnit, labels);
  }

  public Figure heatMap(String title, String quantity, Matrix matrix) {
    return Charts.matrix(title, quantity, classUnit, labels, matrix);
  }

  /** The whole matrix, and its births under the name that {@code model analyze} looks for. */
  public void writeMatrix(Findings findings, String file) {
    findings.table(ModelTable.matrix(file, labels, cycle.matrix()));
    findings.table(ModelTable.matrix(file + "_F", labels, cycle.births()));
  }

  String namesOf(List<Integer> classes) {
    return classes.stream().limit(8).map(labels::get).collect(Collectors.joining(", "))
        + (classes.size() > 8 ? " and others" : "");
  }
}
