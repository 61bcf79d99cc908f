package org.coralcensus.tracking.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Misnamed;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.View;

/** Doubts about whole photos: their alignment, scale and outlining. */
final class PhotoDoubts {

  /** In area, from one side of the plot to the other: about 10° with a normal lens. */
  private static final double NOTABLE_TILT = 0.2;

  /** At this standard error in area, the default 5% that tells growth from stasis is lost in it. */
  private static final double NOTABLE_AREA_ERROR = 0.05;

  private static final String ADD_LANDMARKS =
      "mark three or more matching points in both photos as `landmark A`, `landmark B` and so on";

  private PhotoDoubts() {}

  static List<Doubt> of(
      Plot plot,
      PlotLayout layout,
      List<Survey> surveys,
      List<MeasuredPhoto> photos,
      List<Colony> colonies) {
    List<Doubt> doubts = new ArrayList<>();
    photos.forEach(photo -> doubts.addAll(of(photo)));
    photos.forEach(photo -> uncertainScale(photo).ifPresent(doubts::add));
    if (!plot.singleColony()) {
      layout.refusals().stream()
          .filter(refusal -> layout.groupSize(refusal.later()) > 1 || refusal.later().outlined())
          .forEach(refusal -> doubts.add(notAligned(refusal, layout)));
      layout.edges().forEach(edge -> doubts.addAll(of(edge, layout)));
      photos.forEach(photo -> doubts.addAll(overlapping(photo)));
      doubts.addAll(totalLosses(surveys, colonies));
    }
    for (int i = 1; i < surveys.size(); i++) {
      if (surveys.get(i).date().isBefore(surveys.get(i - 1).date().plusWeeks(1))) {
        doubts.add(
            new Doubt(
                Doubt.Kind.SURVEY_DATES,
                0,
                both(surveys.get(i - 1).flatPhotos().get(0), surveys.get(i).flatPhotos().get(0)),
                "Two surveys are less than a week apart, which makes yearly rates from them wild.",
                "Correct the dates in photos.csv, or give replicates the same `survey`."));
      }
    }
    return doubts;
  }

  private static List<Doubt> of(MeasuredPhoto photo) {
    View view = photo.flatPhoto().view();
    List<Doubt> doubts = new ArrayList<>();
    if (!photo.flatPhoto().outlined()) {
      doubts.add(
          Doubt.about(
              view.photo(),
              Doubt.Kind.NOT_OUTLINED,
              "No colony is outlined, so the plot's colonies are unseen in this photo.",
              "Outline them. If none lives here, draw any shape and name it `empty`."));
    } else if (photo.scale().isEmpty()) {
      doubts.add(
          Doubt.about(
              view.photo(),
              Doubt.Kind.NO_SCALE,
              "The photo has no scale, and none could be carried from another photo, so its areas are empty.",
              "Draw a line and name it as in `scale 25 cm`, give `mm_per_px` in photos.csv, or mark landmarks that it shares with a scaled photo."));
    }
    for (Misnamed fault : view.markup().misnamed()) {
      Optional<PixelRegion> area =
          fault.drawing().shape() instanceof Shape.Area drawn && !drawn.region().isEmpty()
              ? Optional.of(drawn.region())
              : Optional.empty();
      doubts.add(
          new Doubt(
              Doubt.Kind.MISNAMED,
              0,
              List.of(new Doubt.Sight(view.photo(), fault.drawing().id(), area)),
              "`" + fault.drawing().name() + "` " + fault.problem() + ".",
              fault.remedy() + "."));
    }
    view.markup().marks(Mark.Landmark.class).stream()
        .collect(Collectors.groupingBy(Mark.Landmark::name, TreeMap::new, Collectors.counting()))
        .forEach(
            (name, count) -> {
              if (count > 1) {
                doubts.add(
                    Doubt.about(
                        view.photo(),
                        Doubt.Kind.MISNAMED,
                        count + " landmarks are named `" + name + "`, so none of them was used.",
                        "Give each its own name."));
              }
            });
    return doubts;
  }

  /** Judged where the colonies are, since a carried scale is worst far from what carried it. */
  private static Optional<Doubt> uncertainScale(MeasuredPhoto photo) {
    double worst =
        photo
            .localScale()
            .filter(any -> photo.flatPhoto().view().scale().isEmpty())
            .map(
                scale ->
                    photo.flatPhoto().colonies().stream()
                        .mapToDouble(
                            colony -> 2 * scale.errorAt().applyAsDouble(colony.region().centroid()))
                        .max()
                        .orElse(0))
            .orElse(0.0);
    return worst <= NOTABLE_AREA_ERROR
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                Doubt.Kind.SCALE_UNCERTAIN,
                worst,
                List.of(Doubt.Sight.of(photo.flatPhoto())),
                "The scale was carried from another photo by few points, and plausible fits to them disagree. Areas have a standard error of up to "
                    + Doubt.percent(worst)
                    + ".",
                "Mark a scale in this photo, or " + ADD_LANDMARKS + "."));
  }

  private static Doubt notAligned(PlotLayout.Refusal refusal, PlotLayout layout) {
    // When the later photos agree with each other, the odd one out is the earlier.
    boolean earlierIsOdd =
        layout.groupSize(refusal.earlier()) == 1 && layout.groupSize(refusal.later()) > 1;
    String odd = (earlierIsOdd ? refusal.earlier() : refusal.later()).view().photo();
    String other = (earlierIsOdd ? refusal.later() : refusal.earlier()).view().photo();
    return new Doubt(
        Doubt.Kind.NOT_ALIGNED,
        refusal.later().colonies().size(),
        both(refusal.earlier(), refusal.later()),
        odd
            + " could not be aligned with "
            + other
            + ": "
            + refusal.reason()
            + ". It may show the wrong plot. Untagged colonies are not followed between them.",
        "Check its plot in photos.csv. If that is right, "
            + ADD_LANDMARKS
            + ". If the colonies really were all replaced, add `same_plot` to decisions.csv.");
  }

  private static List<Doubt> of(PlotLayout.Edge edge, PlotLayout layout) {
    List<Doubt> doubts = new ArrayList<>();
    List<Doubt.Sight> sights = both(edge.earlier(), edge.later());
    if (!edge.alignment().caution().isEmpty()) {
      doubts.add(
          new Doubt(
              Doubt.Kind.WEAK_ALIGNMENT,
              0,
              sights,
              "The alignment may be wrong: " + edge.alignment().caution() + ".",
              "Compare the photos, and " + ADD_LANDMARKS + "."));
    }
    if (edge.alignment().turnover()) {
      doubts.add(
          new Doubt(
              Doubt.Kind.TURNOVER,
              edge.earlier().colonies().size(),
              sights,
              "The two photos show the same place, but their colonies agree no better than by chance. The deaths and newcomers were counted.",
              "Check that each photo has its own outlines and the right plot. If so, add `same_plot` to decisions.csv."));
    }
    ScaleCheck.of(edge, layout)
        .ifPresent(
            check -> {
              if (check.significant()) {
                doubts.add(
                    new Doubt(
                        Doubt.Kind.SCALE_DISAGREES,
                        check.share(),
                        sights,
                        "The scale of "
                            + edge.later().view().photo()
                            + " and the scale carried from "
                            + edge.earlier().view().photo()
                            + " disagree by "
                            + Doubt.percent(check.share())
                            + " in length, which is "
                            + Doubt.percent(StrictMath.pow(1 + check.share(), 2) - 1)
                            + " in area. Each photo keeps its own.",
                        "Check the length and unit in both scale marks, and that they lie level with the colonies. Delete the wrong one, and the other is carried."));
              } else if (check.tilt() > NOTABLE_TILT) {
                doubts.add(
                    new Doubt(
                        Doubt.Kind.TILT,
                        check.tilt(),
                        sights,
                        "One photo is tilted against the other, so apparent growth varies by "
                            + Doubt.percent(check.tilt())
                            + " across the plot.",
                        "Mark a frame or large plate in one of them. Or delete one scale mark, so that both are measured on one plane."));
              }
            });
    return doubts;
  }

  private static List<Doubt> overlapping(MeasuredPhoto photo) {
    FlatPhoto flatPhoto = photo.flatPhoto();
    return photo.clashes().stream()
        .filter(
            clash ->
                clash.share() > 0.5
                    && (flatPhoto.colonies().get(clash.one()).tag().isEmpty()
                        || !flatPhoto
                            .colonies()
                            .get(clash.one())
                            .tag()
                            .equals(flatPhoto.colonies().get(clash.other()).tag())))
        .map(
            clash ->
                new Doubt(
                    Doubt.Kind.OVERLAPPING_OUTLINES,
                    clash.share(),
                    List.of(
                        Doubt.Sight.of(new Traced(flatPhoto, clash.one())),
                        Doubt.Sight.of(new Traced(flatPhoto, clash.other()))),
                    "Two outlines in one photo overlap by "
                        + Doubt.percent(clash.share())
                        + " of the smaller, and both were counted.",
                    "Delete one if it was drawn twice. Tracings that share a #tag are averaged."))
        .toList();
  }

  private static List<Doubt> totalLosses(List<Survey> surveys, List<Colony> colonies) {
    List<Doubt> doubts = new ArrayList<>();
    colonies.stream()
        .flatMap(colony -> colony.intervals().stream())
        .filter(interval -> interval.survived().isPresent())
        .collect(
            Collectors.groupingBy(
                interval -> interval.from().index(), TreeMap::new, Collectors.toList()))
        .forEach(
            (index, known) -> {
              long deaths =
                  known.stream().filter(interval -> interval.fate() == Fate.DEATH).count();
              if (deaths >= 3 && deaths >= 0.8 * known.size()) {
                doubts.add(
                    new Doubt(
                        Doubt.Kind.TOTAL_LOSS,
                        (double) deaths,
                        both(
                            surveys.get(index).flatPhotos().get(0),
                            surveys.get(index + 1).flatPhotos().get(0)),
                        deaths
                            + " of "
                            + known.size()
                            + " colonies are counted dead in one interval.",
                        "Check that the later photo is fully outlined. Mark what is not as `hidden`."));
              }
            });
    return doubts;
  }

  private static List<Doubt.Sight> both(FlatPhoto earlier, FlatPhoto later) {
    return List.of(Doubt.Sight.of(earlier), Doubt.Sight.of(later));
  }
}
