package org.coralcensus.study.model;

import java.nio.file.Path;
import java.util.List;
import org.coralcensus.study.layout.LayoutOptions;
import org.coralcensus.study.model.analyze.AnalyzeModel;
import org.coralcensus.study.model.analyze.AnalyzeOptions;
import org.coralcensus.study.model.growth.GrowthModel;
import org.coralcensus.study.model.growth.GrowthOptions;
import org.coralcensus.study.model.input.Census;
import org.coralcensus.study.model.ipm.AllometryModel;
import org.coralcensus.study.model.ipm.IpmModel;
import org.coralcensus.study.model.ipm.IpmOptions;
import org.coralcensus.study.model.matrix.MatrixModel;
import org.coralcensus.study.model.option.Arguments;
import org.coralcensus.study.model.option.Effort;
import org.coralcensus.study.model.option.Flag;
import org.coralcensus.study.model.option.Sampling;
import org.coralcensus.study.model.report.Report;

/** The models, each with its options. */
public enum ModelKind {
  GROWTH,
  MATRIX,
  IPM,
  ANALYZE,
  ALLOMETRY;

  /** A model with its options checked, ready for its input files. */
  interface Model {
    Report fit(List<Path> inputs, Effort effort);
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
        yield (inputs, effort) -> model.fit(Census.read(inputs.get(0), layout), effort);
      }
      case MATRIX -> {
        MatrixModel model = MatrixModel.from(given);
        yield (inputs, effort) -> model.fit(Census.read(inputs.get(0), layout), effort);
      }
      case IPM -> {
        var model = new IpmModel(IpmOptions.from(given));
        yield (inputs, effort) ->
            model.fit(
                inputs.isEmpty() ? model.withoutCensus(layout) : Census.read(inputs.get(0), layout),
                effort);
      }
      case ANALYZE -> {
        var model = new AnalyzeModel(AnalyzeOptions.from(given));
        yield (inputs, effort) -> model.fit(inputs, layout.table(), effort);
      }
      case ALLOMETRY -> {
        AllometryModel model = AllometryModel.from(given);
        yield (inputs, effort) -> model.fit(inputs.get(0), layout);
      }
    };
  }
}
