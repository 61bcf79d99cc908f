package org.coralcensus.study.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.ColonySize;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.census.Status;
import org.coralcensus.tracking.identity.Link;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;

/** Lays out the histories of a tracked plot's colonies. No pixels are touched. */
public final class ColonyHistories {
  private final TrackedPlot plot;
  private final PlotCensus census;
  private final Map<Traced, String> owners = new HashMap<>();
  private final Map<Traced, List<Traced>> successors = new HashMap<>();
  private final Map<Traced, List<Traced>> predecessors = new HashMap<>();
  private final Map<OutlineRef, Set<Doubt.Kind>> doubts = new HashMap<>();

  private ColonyHistories(TrackedPlot plot) {
    this.plot = plot;
    census = plot.census();
    census
        .colonies()
        .forEach(colony -> outlinesOf(colony).forEach(outline -> owners.put(outline, colony.id())));
    for (Link link : census.links()) {
      link.earlier()
          .forEach(
              outline ->
                  successors
                      .computeIfAbsent(outline, any -> new ArrayList<>())
                      .addAll(link.later()));
      link.later()
          .forEach(
              outline ->
                  predecessors
                      .computeIfAbsent(outline, any -> new ArrayList<>())
                      .addAll(link.earlier()));
    }
    for (Doubt doubt : plot.doubts()) {
      doubt
          .sights()
          .forEach(
              sight ->
                  doubts
                      .computeIfAbsent(
                          new OutlineRef(sight.photo(), sight.outline()), any -> new TreeSet<>())
                      .add(doubt.kind()));
    }
  }

  public static List<ColonyHistory> of(TrackedPlot plot) {
    return plot.census().colonies().stream().map(new ColonyHistories(plot)::historyOf).toList();
  }

  private ColonyHistory historyOf(Colony colony) {
    List<Traced> own = outlinesOf(colony).toList();
    List<Traced> fused = fusedWith(colony);
    var crops =
        new Crops(
            census,
            Stream.concat(own.stream(), fused.stream())
                .map(outline -> new Crops.Subject(outline.flatPhoto().index(), outline.stored()))
                .toList());
    List<ColonyHistory.Stage> stages = new ArrayList<>();
    int first = colony.observations().get(0).survey().index();
    if (first > 0) {
      Survey before = census.surveys().get(first - 1);
      stages.add(
          new ColonyHistory.Stage(
              nameOf(before),
              cropOf(before.flatPhotos().stream(), crops),
              List.of(),
              List.of(),
              List.of(),
              Optional.empty(),
              Optional.empty(),
              "before it was seen"));
    }
    List<Traced> latest = List.of();
    for (CensusRecord seen : colony.observations()) {
      stages.add(stageOf(colony, seen, latest, fused, crops));
      latest = seen.outlines().isEmpty() ? latest : seen.outlines();
    }
    return new ColonyHistory(
        colony.id(),
        plot.entry().name(),
        colony.taxon(),
        stages,
        own.stream()
            .flatMap(outline -> doubts.getOrDefault(outline.ref(), Set.of()).stream())
            .distinct()
            .sorted()
            .toList(),
        fused.stream().map(owners::get).filter(Objects::nonNull).distinct().toList());
  }

  private ColonyHistory.Stage stageOf(
      Colony colony, CensusRecord seen, List<Traced> latest, List<Traced> fused, Crops crops) {
    Optional<Crop> crop =
        cropOf(
            Stream.concat(
                seen.outlines().stream().map(Traced::flatPhoto),
                seen.survey().flatPhotos().stream()),
            crops);
    int photo = crop.map(Crop::photo).orElse(-1);
    List<PixelRegion> lastSeen =
        latest.stream()
            .filter(outline -> photo >= 0 && seen.outlines().isEmpty())
            .flatMap(
                outline ->
                    census
                        .layout()
                        .carry(outline.flatPhoto(), census.photos().get(photo).flatPhoto())
                        .map(outline.stored()::map)
                        .stream())
            .toList();
    Optional<Measures> size = seen.size().map(ColonySize::mean);
    Optional<Fate> fate = colony.endingAt(seen.survey()).map(CensusInterval::fate);
    Stream<String> notes =
        Stream.of(
            fate.isEmpty() ? "first survey" : "",
            seen.status() == Status.UNSEEN ? "not seen" : "",
            size.filter(known -> known.patches() > 1)
                .map(known -> known.patches() + " pieces")
                .orElse(""));
    return new ColonyHistory.Stage(
        nameOf(seen.survey()),
        crop,
        piecesIn(photo, seen.outlines()),
        piecesIn(photo, fused),
        lastSeen,
        size,
        fate,
        Stream.concat(
                notes,
                seen.flags().stream()
                    .filter(flag -> !flag.equals(Fate.FUSION.label()))
                    .map(flag -> flag.replace('_', ' ')))
            .filter(note -> !note.isEmpty())
            .collect(Collectors.joining(", ")));
  }

  /** Other colonies' outlines on either side of this one's fusions. */
  private List<Traced> fusedWith(Colony colony) {
    return colony.intervals().stream()
        .filter(interval -> interval.fate() == Fate.FUSION)
        .flatMap(interval -> interval.start().stream())
        .flatMap(start -> start.outlines().stream())
        .flatMap(outline -> successors.getOrDefault(outline, List.of()).stream())
        .flatMap(
            joint ->
                Stream.concat(
                    Stream.of(joint), predecessors.getOrDefault(joint, List.of()).stream()))
        .filter(outline -> !colony.id().equals(owners.get(outline)))
        .distinct()
        .toList();
  }

  private Optional<Crop> cropOf(Stream<FlatPhoto> photos, Crops crops) {
    return photos
        .filter(photo -> !plot.photoOf(photo).hasFailed())
        .flatMap(photo -> crops.from(photo.index()).stream())
        .findFirst();
  }

  private String nameOf(Survey survey) {
    return SurveyNames.of(plot.photoOf(survey.flatPhotos().get(0)).row());
  }

  private static List<ColonyHistory.Piece> piecesIn(int photo, List<Traced> outlines) {
    return outlines.stream()
        .filter(outline -> outline.flatPhoto().index() == photo)
        .map(outline -> new ColonyHistory.Piece(outline.index(), outline.stored()))
        .toList();
  }

  private static Stream<Traced> outlinesOf(Colony colony) {
    return colony.observations().stream().flatMap(seen -> seen.outlines().stream());
  }
}
