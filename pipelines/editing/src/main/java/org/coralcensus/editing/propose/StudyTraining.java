package org.coralcensus.editing.propose;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.suggest.PhotoPixels;
import org.coralcensus.imaging.segment.suggest.TissueClassifier;
import org.coralcensus.imaging.segment.suggest.TrainingExamples;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tables.results.Sha256;

/**
 * Chooses the photos from which a plot's classifier learns: the plot's own latest, and others
 * spread over the study. Tagged colonies' photos are left out, since their other corals are not
 * outlined.
 */
final class StudyTraining {
  /** Each costs about three seconds on two cores, once in a run. */
  private static final int SHARED_OUTLINED = 12;

  /** A choice of speed, since each such photo must be read. */
  private static final int SHARED_REJECTED = 4;

  private final Study study;
  private final PlotLoader loader;
  private final OutliningEngine engine;
  private final Set<PhotoRow> outlined;
  private final Map<PhotoRow, List<PixelRegion>> rejected = new LinkedHashMap<>();
  private final Set<PhotoRow> shared = new LinkedHashSet<>();
  private final Map<PhotoRow, Optional<TrainingExamples>> examples = new HashMap<>();

  StudyTraining(Study study, PlotLoader loader, OutliningEngine engine, Set<PhotoRow> outlined) {
    this.study = study;
    this.loader = loader;
    this.engine = engine;
    this.outlined = outlined;
    List<PlotEntry> plots = study.plots().stream().filter(plot -> !plot.singleColony()).toList();
    for (PhotoRow row : plots.stream().flatMap(plot -> plot.rows().stream()).toList()) {
      Optional.of(rejectedIn(row))
          .filter(all -> !all.isEmpty())
          .ifPresent(all -> rejected.put(row, all));
    }
    shared.addAll(
        spread(plots.stream().flatMap(plot -> latest(plot).stream()).toList(), SHARED_OUTLINED));
    shared.addAll(spread(List.copyOf(rejected.keySet()), SHARED_REJECTED));
  }

  private static List<PhotoRow> spread(List<PhotoRow> rows, int most) {
    int count = Math.min(most, rows.size());
    return IntStream.range(0, count).mapToObj(i -> rows.get(i * rows.size() / count)).toList();
  }

  private Optional<PhotoRow> latest(PlotEntry plot) {
    return plot.rows().stream()
        .filter(row -> !row.photo().isEmpty() && outlined.contains(row))
        .reduce((earlier, later) -> later);
  }

  /** A carried outline may be turned down for its edge, so only new ones teach what is no coral. */
  private List<PixelRegion> rejectedIn(PhotoRow row) {
    try {
      return ProposalFile.of(study, row).rejected().stream()
          .filter(drawing -> !new Proposal(drawing).isCarried())
          .map(ProposalFile::placeOf)
          .toList();
    } catch (InputException reportedWithItsPhoto) {
      return List.of();
    }
  }

  private List<PhotoRow> teachers(PlotEntry plot) {
    return Stream.of(
            shared.stream(),
            latest(plot).stream(),
            plot.rows().stream().filter(rejected::containsKey))
        .flatMap(rows -> rows)
        .distinct()
        .toList();
  }

  /** Text that changes whenever what a plot would learn does. */
  String state(PlotEntry plot) {
    return teachers(plot).stream()
        .map(
            row ->
                row.name()
                    + study.outlinesOf(row).filter(Files::isReadable).map(Sha256::of).orElse("")
                    + rejected.getOrDefault(row, List.of()).size())
        .collect(Collectors.joining());
  }

  Optional<TissueClassifier> classifierFor(PlotEntry plot) {
    List<PhotoRow> teachers = teachers(plot);
    examples.keySet().retainAll(teachers);
    return TissueClassifier.learn(
        teachers.stream()
            .flatMap(row -> examples.computeIfAbsent(row, this::examplesIn).stream())
            .toList());
  }

  private Optional<TrainingExamples> examplesIn(PhotoRow row) {
    var alone = new PlotEntry(row.site(), row.plot(), row.name(), false, List.of(row));
    LoadedPhoto photo = loader.track(alone).photos().get(0);
    if (photo.hasFailed()) {
      return Optional.empty();
    }
    PixelRegion surveyed = PixelRegion.EMPTY;
    if (outlined.contains(row)) {
      surveyed = PlotProposals.visible(photo.view()).minus(DrawnPhoto.read(study, row).awaited());
    }
    try (var pixels = PhotoPixels.open(study.photoOf(row).orElseThrow())) {
      return Optional.of(
          TrainingExamples.of(
              engine,
              pixels,
              photo.view().markup().colonies(),
              surveyed,
              rejected.getOrDefault(row, List.of())));
    }
  }
}
