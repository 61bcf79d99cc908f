package org.coralcensus.tracking.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.HomographyFit;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.tracking.pattern.Refinement;
import org.coralcensus.tracking.pattern.RobustFit;
import org.coralcensus.tracking.pattern.Spot;
import org.coralcensus.tracking.pattern.Tie;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FieldOfView;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;
import org.coralcensus.tracking.plot.Rules;

/**
 * Points that people have said are the same on two flat photos.
 *
 * @param colonies those that share a tag, or that a decision links
 */
record Anchors(List<Tie> landmarks, List<Tie> colonies) {
  static Anchors between(
      FlatPhoto earlier, FlatPhoto later, List<Decision> decisions, Rules rules) {
    Map<String, Pixel> laterMarks = landmarks(later);
    double click = 2 * ScaleFit.clickErrorPx(later.view().size());
    List<Tie> landmarks = new ArrayList<>();
    landmarks(earlier)
        .forEach(
            (name, at) ->
                Optional.ofNullable(laterMarks.get(name))
                    .ifPresent(to -> landmarks.add(new Tie(at, to, click))));

    List<Tie> colonies = new ArrayList<>();
    BiConsumer<ColonyOutline, ColonyOutline> tie =
        (from, to) -> {
          Spot spot = Spot.of(to, later, rules);
          colonies.add(
              new Tie(
                  Spot.of(from, earlier, rules).at(),
                  spot.at(),
                  Math.hypot(2 * click, 0.2 * spot.radius())));
        };
    Map<String, ColonyOutline> laterTags = largestByTag(later);
    largestByTag(earlier)
        .forEach(
            (tag, from) ->
                Optional.ofNullable(laterTags.get(tag)).ifPresent(to -> tie.accept(from, to)));
    for (Decision decision : decisions) {
      if (decision.action() == Decision.Action.LINK) {
        find(earlier, decision.subject())
            .ifPresent(
                from ->
                    decision
                        .next()
                        .flatMap(next -> find(later, next))
                        .ifPresent(to -> tie.accept(from, to)));
      }
    }
    return new Anchors(landmarks, colonies);
  }

  List<Tie> all() {
    return Stream.concat(landmarks.stream(), colonies.stream()).toList();
  }

  Alignment.Method method() {
    return landmarks.size() >= 2 || colonies.isEmpty()
        ? Alignment.Method.LANDMARKS
        : Alignment.Method.TAGS;
  }

  /** The map that most anchors agree on. Empty with fewer than two, or when they disagree. */
  Optional<RobustFit> fit(FlatPhoto earlier, Refinement judge) {
    List<Tie> all = all();
    List<Tie> few = all.subList(0, Math.min(12, all.size()));
    List<Tie> agreeing =
        RobustFit.of(all, earlier).map(fit -> honoured(fit.map(), judge)).orElse(List.of());
    for (int i = 0; i < few.size() && agreeing.size() < all.size(); i++) {
      for (int j = 0; j < i; j++) {
        List<Tie> rival =
            HomographyFit.SIMILARITY
                .fit(List.of(few.get(i).pair(), few.get(j).pair()))
                .map(map -> honoured(map, judge))
                .orElse(List.of());
        agreeing = rival.size() > agreeing.size() ? rival : agreeing;
      }
    }
    boolean trusted =
        agreeing.size() == all.size() || (agreeing.size() >= 3 && 2 * agreeing.size() > all.size());
    return trusted ? RobustFit.of(agreeing, earlier) : Optional.empty();
  }

  List<Tie> honoured(Homography map, Refinement judge) {
    return all().stream().filter(anchor -> judge.honours(map, anchor)).toList();
  }

  /** A name that is used twice in one photo marks nothing. */
  private static Map<String, Pixel> landmarks(FlatPhoto flatPhoto) {
    Map<String, Pixel> unique = new TreeMap<>();
    flatPhoto.view().markup().marks(Mark.Landmark.class).stream()
        .collect(Collectors.groupingBy(Mark.Landmark::name))
        .forEach(
            (name, marks) -> {
              if (marks.size() == 1) {
                unique.put(name, flatPhoto.fromStored(marks.get(0).at()));
              }
            });
    return unique;
  }

  private static Map<String, ColonyOutline> largestByTag(FlatPhoto flatPhoto) {
    return flatPhoto.colonies().stream()
        .filter(colony -> !colony.tag().isEmpty() && !FieldOfView.isCut(colony.flags()))
        .collect(
            Collectors.toMap(
                colony -> colony.tag().toLowerCase(Locale.ROOT),
                colony -> colony,
                (a, b) -> a.region().area() >= b.region().area() ? a : b,
                TreeMap::new));
  }

  private static Optional<ColonyOutline> find(FlatPhoto flatPhoto, OutlineRef ref) {
    return flatPhoto.view().photo().equals(ref.photo())
        ? flatPhoto.colonies().stream()
            .filter(colony -> colony.id().equals(ref.outline()))
            .findFirst()
        : Optional.empty();
  }
}
