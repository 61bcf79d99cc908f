package org.coralcensus.tracking.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;

/**
 * How a plot's photos lie on each other.
 *
 * <p>Checked alignments join the photos into groups, each a tree laid on the flat photo of its
 * earliest photo, the root. Nothing is known of how one group lies on another.
 */
public final class PlotLayout {
  /** How many earlier photos each one is tried against. */
  private static final int MOST_PARTNERS = 5;

  /** An alignment from an earlier flat photo to a later one. */
  public record Edge(FlatPhoto earlier, FlatPhoto later, Alignment alignment) {
    public double centralZoomError() {
      return alignment.zoomError().applyAsDouble(earlier.centre());
    }
  }

  /** A failure to align a photo with the likeliest earlier one. */
  public record Refusal(FlatPhoto earlier, FlatPhoto later, String reason) {}

  /** A flat photo's place: the index of its root, the map onto it, and the edges on the way. */
  private record Placement(int root, Homography toRoot, List<Edge> path) {}

  private final List<FlatPhoto> flatPhotos;
  private final List<Edge> edges = new ArrayList<>();
  private final List<Refusal> refusals = new ArrayList<>();
  private final List<Placement> placements = new ArrayList<>();

  private PlotLayout(List<FlatPhoto> flatPhotos) {
    this.flatPhotos = flatPhotos;
    flatPhotos.forEach(
        flatPhoto ->
            placements.add(new Placement(flatPhoto.index(), Homography.IDENTITY, List.of())));
  }

  public static PlotLayout of(Plot plot, Rules rules) {
    var layout =
        new PlotLayout(
            IntStream.range(0, plot.views().size())
                .parallel()
                .mapToObj(i -> FlatPhoto.of(i, plot.views().get(i)))
                .toList());
    // A tagged colony needs no alignment for its identity, only for a missing scale.
    if (!plot.singleColony() || plot.views().stream().anyMatch(view -> view.scale().isEmpty())) {
      layout.join(plot.decisions(), rules);
    }
    return layout;
  }

  public List<FlatPhoto> flatPhotos() {
    return flatPhotos;
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  /** For each group but the first, why its earliest photo joined nothing before it. */
  public List<Refusal> refusals() {
    return refusals.stream()
        .filter(refusal -> group(refusal.later()) == refusal.later().index())
        .toList();
  }

  /** The index of the root of a flat photo's group. */
  public int group(FlatPhoto flatPhoto) {
    return placements.get(flatPhoto.index()).root();
  }

  public long groupSize(FlatPhoto flatPhoto) {
    return flatPhotos.stream().filter(other -> group(other) == group(flatPhoto)).count();
  }

  public Homography toRoot(FlatPhoto flatPhoto) {
    return placements.get(flatPhoto.index()).toRoot();
  }

  /** The map between two flat photos of one group. */
  public Homography between(FlatPhoto from, FlatPhoto to) {
    return toRoot(from).then(toRoot(to).inverse());
  }

  /** Carries stored pixels from one photo to another, if they are aligned. */
  public Optional<UnaryOperator<Pixel>> carry(FlatPhoto from, FlatPhoto to) {
    Homography map = between(from, to);
    return group(from) == group(to)
        ? Optional.of(stored -> to.toStored(map.apply(from.fromStored(stored))))
        : Optional.empty();
  }

  /** The edge by which a flat photo hangs from its root. Empty for a root. */
  public Optional<Edge> edgeOf(FlatPhoto flatPhoto) {
    return placements.get(flatPhoto.index()).path().stream().reduce((first, last) -> last);
  }

  /** The edges between two flat photos of one group. */
  public List<Edge> path(FlatPhoto from, FlatPhoto to) {
    List<Edge> up = placements.get(from.index()).path();
    List<Edge> down = placements.get(to.index()).path();
    int shared = 0;
    while (shared < Math.min(up.size(), down.size())
        && edges.indexOf(up.get(shared)) == edges.indexOf(down.get(shared))) {
      shared++;
    }
    return Stream.concat(up.stream().skip(shared), down.stream().skip(shared)).toList();
  }

  /** The error between two flat photos of one group, on the root's flat photo. */
  public double errorBetween(FlatPhoto from, FlatPhoto to) {
    return Math.sqrt(
        path(from, to).stream()
            .mapToDouble(
                edge ->
                    edge.alignment().errorPx() * toRoot(edge.later()).zoomAt(edge.later().centre()))
            .map(e -> e * e)
            .sum());
  }

  private void join(List<Decision> decisions, Rules rules) {
    List<PhotoPair.Side> sides =
        flatPhotos.parallelStream().map(flatPhoto -> PhotoPair.Side.of(flatPhoto, rules)).toList();
    // Each photo's likeliest partner nearly always serves, so those pairs are tried side by side.
    List<Verdict> firstTries =
        flatPhotos.parallelStream()
            .skip(1)
            .map(
                later ->
                    PairAligner.align(
                        PhotoPair.of(
                            sides.get(partners(later).get(0).index()),
                            sides.get(later.index()),
                            decisions,
                            rules)))
            .toList();
    for (FlatPhoto later : flatPhotos.subList(Math.min(1, flatPhotos.size()), flatPhotos.size())) {
      List<FlatPhoto> partners = partners(later);
      for (int rank = 0; rank < partners.size(); rank++) {
        FlatPhoto earlier = partners.get(rank);
        if (group(earlier) == group(later)) {
          continue;
        }
        Verdict verdict =
            rank == 0
                ? firstTries.get(later.index() - 1)
                : PairAligner.align(
                    PhotoPair.of(
                        sides.get(earlier.index()), sides.get(later.index()), decisions, rules));
        if (verdict instanceof Verdict.Aligned aligned) {
          edges.add(new Edge(earlier, later, aligned.alignment()));
          int root = Math.min(group(earlier), group(later));
          hang(flatPhotos.get(root), new Placement(root, Homography.IDENTITY, List.of()), -1);
        } else if (rank == 0 && verdict instanceof Verdict.Refused refused) {
          refusals.add(new Refusal(earlier, later, refused.reason()));
        }
      }
    }
  }

  /** Earlier photos, the most recent first, and outlined ones before the rest. */
  private List<FlatPhoto> partners(FlatPhoto later) {
    return flatPhotos.subList(0, later.index()).stream()
        .sorted(
            Comparator.comparing((FlatPhoto flatPhoto) -> !flatPhoto.outlined())
                .thenComparing(flatPhoto -> -flatPhoto.index()))
        .limit(MOST_PARTNERS)
        .toList();
  }

  private void hang(FlatPhoto flatPhoto, Placement placement, int parent) {
    placements.set(flatPhoto.index(), placement);
    for (Edge edge : edges) {
      boolean forward = edge.earlier().index() == flatPhoto.index();
      FlatPhoto child = forward ? edge.later() : edge.earlier();
      if ((forward || edge.later().index() == flatPhoto.index()) && child.index() != parent) {
        Homography up = forward ? edge.alignment().map().inverse() : edge.alignment().map();
        hang(
            child,
            new Placement(
                placement.root(),
                up.then(placement.toRoot()),
                Stream.concat(placement.path().stream(), Stream.of(edge)).toList()),
            flatPhoto.index());
      }
    }
  }
}
