package org.coralcensus.models.ipm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.SizeError;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.models.input.SideTables;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Findings;
import org.coralcensus.tables.layout.LayoutOptions;

/**
 * Where the error in size comes from. With neither part, it is taken from any replicate photos.
 *
 * @param sd in z, for a size as it stands in the table
 */
public record SizeErrorOptions(Optional<Double> sd, Optional<Path> replicates) {
  static final Flag SD =
      Flag.of(
          "size-error",
          "SD",
          "Correct λ for this error of measurement in z. A run's replicate photos supply it by themselves; 0 turns that off.");
  static final Flag REPLICATES =
      Flag.file(
          "replicate-table",
          "Estimate that error from repeated measurements: colony, date and a size.");
  static final List<Flag> FLAGS = List.of(SD, REPLICATES);

  static SizeErrorOptions from(Arguments given) {
    given.refuse(given.has(SD), "beside --size-error", REPLICATES);
    return new SizeErrorOptions(given.number(SD, 0, 1e9), given.file(REPLICATES));
  }

  boolean isAsked() {
    return sd.filter(value -> value > 0).isPresent() || replicates.isPresent();
  }

  /** Reads any table, and returns the error that the user gave for a group, by its name. */
  Function<String, Optional<SizeError>> read(LayoutOptions layout, SizeScale scale) {
    var sets = replicates.map(file -> SideTables.replicates(file, layout, scale));
    return group ->
        sets.map(all -> SizeError.of(all.of(group)))
            .or(() -> sd.map(value -> new SizeError(value, List.of())));
  }

  /**
   * The error that replicate photos show, if the model can take it. Otherwise the report says why
   * not.
   *
   * @param plain the recipe without it, if its rates are plain lines over equal intervals
   */
  static Optional<SizeError> fromPhotos(
      Findings findings,
      List<Transition> rows,
      SizeScale scale,
      List<ScaledTransition> census,
      Optional<KernelRecipe> plain) {
    return SizeError.ofReplicatePhotos(rows, scale)
        .filter(
            error -> {
              Answer<?> trial =
                  plain.isEmpty()
                      ? Answer.undefined("the correction is for plain lines over equal intervals")
                      : Answer.of(() -> plain.get().correctedFor(Optional.of(error)).fit(census));
              findings.warnIf(
                  !trial.isDefined(),
                  "Replicate photos show an error of {} in z. λ is not corrected for it, because {}.",
                  error.sd(),
                  trial.reason());
              return trial.isDefined();
            });
  }
}
