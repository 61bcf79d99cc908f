package org.coralcensus.models;

import java.nio.file.Path;
import java.util.List;
import org.coralcensus.models.analyze.AnalyzeModel;
import org.coralcensus.models.analyze.AnalyzeOptions;
import org.coralcensus.models.growth.GrowthModel;
import org.coralcensus.models.growth.GrowthOptions;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.ipm.AllometryModel;
import org.coralcensus.models.ipm.IpmModel;
import org.coralcensus.models.ipm.IpmOptions;
import org.coralcensus.models.matrix.MatrixModel;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Report;
import org.coralcensus.tables.layout.LayoutOptions;

/** The models, each with its options. */
public enum ModelKind {
  GROWTH,
  MATRIX,
  IPM,
  ANALYZE,
  ALLOMETRY;

  /** A model with its options checked, ready for its input files. */
  interface Model {
    Report fit(List<Path> inputs, Execution execution);
  }

  /** The options besides those that say how a table is read, {@link LayoutOptions#KEYS}. */
  public List<Flag> flags() {
    return switch (this) {
      case GROWTH -> Flag.all(List.of(GrowthOptions.FLAGS, Sampling.FLAGS));
      case MATRIX -> MatrixModel.FLAGS;
      case IPM -> IpmOptions.FLAGS;
      case ANALYZE -> AnalyzeOptions.FLAGS;
      case ALLOMETRY -> AllometryModel.FLAGS;
    };
  }

  /** Whether its input is a census, such as a study's transitions. */
  public boolean takesCensus() {
    return this == GROWTH || this == MATRIX || this == IPM;
  }

  public String word() {
    return Arguments.wordFor(this);
  }

  Model configure(Arguments given) {
    LayoutOptions layout = LayoutOptions.from(given.given());
    return switch (this) {
      case GROWTH -> {
        var model = new GrowthModel(GrowthOptions.from(given), Sampling.from(given));
        yield (inputs, execution) -> model.fit(Census.read(inputs.get(0), layout), execution);
      }
      case MATRIX -> {
        MatrixModel model = MatrixModel.from(given);
        yield (inputs, execution) -> model.fit(Census.read(inputs.get(0), layout), execution);
      }
      case IPM -> {
        var model = new IpmModel(IpmOptions.from(given));
        LayoutOptions columns = layout.withCovariates(model.options().formulas().covariates());
        yield (inputs, execution) ->
            model.fit(
                inputs.isEmpty()
                    ? model.withoutCensus(layout)
                    : Census.read(inputs.get(0), columns),
                execution);
      }
      case ANALYZE -> {
        var model = new AnalyzeModel(AnalyzeOptions.from(given));
        yield (inputs, execution) -> model.fit(inputs, layout.table(), execution);
      }
      case ALLOMETRY -> {
        AllometryModel model = AllometryModel.from(given);
        yield (inputs, execution) -> model.fit(inputs.get(0), layout);
      }
    };
  }
}
