package org.coralcensus.tracking.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.match.Footprint;
import org.coralcensus.tracking.match.Groups;
import org.coralcensus.tracking.match.Matching;
import org.coralcensus.tracking.match.Overlap;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;

/** Gathers a survey's outlines into bodies. */
final class Bodies {
  private Bodies() {}

  static List<Body> of(Survey survey, Plot plot, PlotLayout layout, Rules rules) {
    List<Traced> outlines =
        survey.flatPhotos().stream()
            .flatMap(
                flatPhoto ->
                    IntStream.range(0, flatPhoto.colonies().size())
                        .mapToObj(i -> new Traced(flatPhoto, i)))
            .filter(
                outline ->
                    plot.singleColony()
                        ? belongsTo(plot, outline)
                        : isCounted(outline, survey) || !tagOf(outline).isEmpty())
            .sorted(Comparator.comparing(outline -> !isCounted(outline, survey)))
            .toList();
    List<Footprint> footprints =
        outlines.parallelStream()
            .map(outline -> footprint(List.of(outline), layout, rules))
            .toList();
    var same = new Groups(IntStream.range(0, outlines.size()));
    Map<String, Integer> firstWithTag = new HashMap<>();
    for (int i = 0; i < outlines.size(); i++) {
      String tag = plot.singleColony() ? plot.name() : tagOf(outlines.get(i));
      if (!tag.isEmpty()) {
        same.join(i, Objects.requireNonNullElse(firstWithTag.putIfAbsent(tag, i), i));
      }
    }
    joinReplicates(survey.counted(), outlines, footprints, same, layout);

    List<Body> bodies = new ArrayList<>();
    same.below(outlines.size())
        .forEach(
            members -> {
              List<Traced> all = members.stream().map(outlines::get).toList();
              List<Traced> ofFirstPhoto =
                  all.stream()
                      .filter(
                          outline -> outline.flatPhoto().index() == all.get(0).flatPhoto().index())
                      .toList();
              String tag =
                  plot.singleColony()
                      ? plot.name()
                      : all.stream()
                          .map(Bodies::tagOf)
                          .filter(t -> !t.isEmpty())
                          .findFirst()
                          .orElse("");
              bodies.add(
                  new Body(
                      survey.index(),
                      all,
                      tag,
                      ofFirstPhoto.size() == 1
                          ? footprints.get(members.get(0))
                          : footprint(ofFirstPhoto, layout, rules)));
            });
    return bodies;
  }

  private static void joinReplicates(
      List<FlatPhoto> flatPhotos,
      List<Traced> outlines,
      List<Footprint> footprints,
      Groups same,
      PlotLayout layout) {
    List<int[]> members =
        flatPhotos.stream()
            .map(
                flatPhoto ->
                    IntStream.range(0, outlines.size())
                        .filter(i -> outlines.get(i).flatPhoto().index() == flatPhoto.index())
                        .toArray())
            .toList();
    for (int b = 1; b < flatPhotos.size(); b++) {
      for (int a = 0; a < b; a++) {
        int[] first = members.get(a);
        int[] second = members.get(b);
        double error = layout.errorBetween(flatPhotos.get(a), flatPhotos.get(b));
        Predicate<Overlap> tagsAllow =
            o ->
                !Rules.differ(
                    tagOf(outlines.get(first[o.earlier()])),
                    tagOf(outlines.get(second[o.later()])));
        List<Overlap> overlaps =
            Overlap.between(
                Arrays.stream(first).mapToObj(footprints::get).toList(),
                Arrays.stream(second).mapToObj(footprints::get).toList(),
                any -> error);
        Matching.of(overlaps, tagsAllow, tagsAllow, List.of())
            .forEach(match -> same.join(first[match.earlier()], second[match.later()]));
      }
    }
  }

  /**
   * Everything outlined is the tagged colony, unless its own tag singles it out from neighbours.
   */
  private static boolean belongsTo(Plot plot, Traced outline) {
    Predicate<ColonyOutline> named =
        colony ->
            !colony.tag().isEmpty()
                && ("/" + plot.name())
                    .toLowerCase(Locale.ROOT)
                    .endsWith("/" + colony.tag().toLowerCase(Locale.ROOT));
    return named.test(outline.ideal()) || outline.flatPhoto().colonies().stream().noneMatch(named);
  }

  private static boolean isCounted(Traced outline, Survey survey) {
    return survey.counted().stream()
        .anyMatch(flatPhoto -> flatPhoto.index() == outline.flatPhoto().index());
  }

  private static String tagOf(Traced outline) {
    return outline.ideal().tag().toLowerCase(Locale.ROOT);
  }

  private static Footprint footprint(List<Traced> ofOnePhoto, PlotLayout layout, Rules rules) {
    Traced first = ofOnePhoto.get(0);
    Homography toRoot = first.flatPhoto().flatten().then(layout.toRoot(first.flatPhoto()));
    return new Footprint(
        PixelRegion.union(ofOnePhoto.stream().map(outline -> outline.ideal().region()).toList())
            .map(toRoot::apply),
        rules.evidenceOf(first.ideal().taxon()));
  }
}
