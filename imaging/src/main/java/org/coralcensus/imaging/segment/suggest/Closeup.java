package org.coralcensus.imaging.segment.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.locationtech.jts.geom.Envelope;

/**
 * A small picture's worth of a photo, around one colony or a few neighbours. Neighbours share a
 * close-up because a network's time goes into encoding pictures, not into answering prompts.
 *
 * @param members places in the list of regions that was grouped
 */
record Closeup(ImageSize size, Homography toPhoto, List<Integer> members) {
  /** What the networks take. */
  private static final int MOST_PX = 448;

  /**
   * Room on each side of a colony, as a share of its extent, for growth and for its surroundings.
   */
  private static final double MARGIN = 0.35;

  /** Close-ups that between them hold every region, none under {@code leastFill} of its side. */
  static List<Closeup> of(List<PixelRegion> regions, ImageSize photo, double leastFill) {
    List<Integer> waiting =
        IntStream.range(0, regions.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> regions.get(i).bounds().maxExtent()))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Closeup> closeups = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Envelope smallest = regions.get(waiting.get(0)).bounds();
      Envelope shown = withMargin(smallest, photo);

      List<Integer> members = new ArrayList<>(List.of(waiting.remove(0)));
      for (Integer other : nearestFirst(waiting, regions, smallest, leastFill)) {
        var both = new Envelope(shown);
        both.expandToInclude(withMargin(regions.get(other).bounds(), photo));
        if (leastFill * both.maxExtent() <= smallest.maxExtent()) {
          shown = both;
          members.add(other);
          waiting.remove(other);
        }
      }
      closeups.add(showing(shown, photo, members));
    }
    return closeups;
  }

  private static List<Integer> nearestFirst(
      List<Integer> waiting, List<PixelRegion> regions, Envelope place, double leastFill) {
    return waiting.stream()
        .filter(i -> regions.get(i).bounds().distance(place) < place.maxExtent() / leastFill)
        .sorted(
            Comparator.comparingDouble(
                i -> regions.get(i).bounds().centre().distance(place.centre())))
        .toList();
  }

  private static Envelope withMargin(Envelope box, ImageSize photo) {
    var wider = new Envelope(box);
    wider.expandBy(Math.max(8, MARGIN * box.maxExtent()));
    return wider.intersection(photo.bounds().bounds());
  }

  /** As square as the photo allows, and never enlarged. */
  private static Closeup showing(Envelope box, ImageSize photo, List<Integer> members) {
    double width = Math.min(photo.width(), Math.ceil(box.maxExtent()));
    double height = Math.min(photo.height(), Math.ceil(box.maxExtent()));
    double left =
        Math.max(0, Math.min(photo.width() - width, Math.rint(box.centre().x - width / 2)));
    double top =
        Math.max(0, Math.min(photo.height() - height, Math.rint(box.centre().y - height / 2)));
    double step = Math.max(1, Math.max(width, height) / MOST_PX);
    var size =
        new ImageSize((int) Math.ceil(width / step - 1e-6), (int) Math.ceil(height / step - 1e-6));
    var toPhoto =
        new Homography(width / size.width(), 0, left, 0, height / size.height(), top, 0, 0, 1);
    return new Closeup(size, toPhoto, List.copyOf(members));
  }

  /** Works on several at once, but a block at a time, so that an orthomosaic is read only once. */
  static <T> List<T> each(List<Closeup> closeups, Function<Closeup, List<T>> work) {
    Map<Long, List<Closeup>> byBlock =
        closeups.stream()
            .collect(Collectors.groupingBy(Closeup::block, TreeMap::new, Collectors.toList()));
    List<T> results = new ArrayList<>();
    for (List<Closeup> block : byBlock.values()) {
      block.parallelStream().map(work).toList().forEach(results::addAll);
    }
    return results;
  }

  private long block() {
    Pixel corner = toPhoto.apply(new Pixel(0, 0)).times(1.0 / PhotoPixels.BLOCK_PX);
    return (((long) corner.y()) << 32) + (long) corner.x();
  }

  Picture cut(PhotoPixels photo) {
    return photo.redraw(size, toPhoto::apply);
  }

  /** The same ground in another photo, turned and scaled to lie as it does in this one. */
  Picture cut(PhotoPixels other, UnaryOperator<Pixel> toOther) {
    return other.redraw(size, p -> toOther.apply(toPhoto.apply(p)));
  }

  PixelRegion inward(PixelRegion inPhoto) {
    return inPhoto.map(toPhoto.inverse()::apply).intersection(size.bounds());
  }

  PixelRegion outward(PixelRegion inCloseup) {
    return PixelRegion.repaired(inCloseup.map(toPhoto::apply).geometry());
  }
}
