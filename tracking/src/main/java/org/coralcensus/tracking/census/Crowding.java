package org.coralcensus.tracking.census;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.match.Footprint;
import org.coralcensus.tracking.match.Groups;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.locationtech.jts.index.strtree.STRtree;

/** Outlines of one photo that lie on each other. */
public final class Crowding {
  /**
   * Two outlines, by their places on the flat photo, and the share of the smaller that they have in
   * common.
   */
  public record Clash(int one, int other, double share) {}

  private Crowding() {}

  static List<Clash> clashes(FlatPhoto flatPhoto) {
    var index = new STRtree();
    List<Clash> clashes = new ArrayList<>();
    List<PixelRegion> regions = flatPhoto.colonies().stream().map(ColonyOutline::region).toList();
    IntStream.range(0, regions.size()).forEach(i -> index.insert(regions.get(i).bounds(), i));
    for (int i = 0; i < regions.size(); i++) {
      SortedSet<Integer> nearby = new TreeSet<>();
      index.query(regions.get(i).bounds(), item -> nearby.add((Integer) item));
      for (int j : nearby.headSet(i)) {
        double share = share(regions.get(j), regions.get(i));
        if (share > 0) {
          clashes.add(new Clash(j, i, share));
        }
      }
    }
    return clashes;
  }

  /** The share of the smaller region that the larger covers, to a few per cent. */
  static double share(PixelRegion one, PixelRegion other) {
    var a = new Footprint(one, "");
    var b = new Footprint(other, "");
    return a.area() <= b.area() ? a.share(b::contains) : b.share(a::contains);
  }

  /**
   * The flat photo's colonies, with those that overlap united, so that no ground is counted twice.
   */
  static List<PixelRegion> merged(FlatPhoto flatPhoto, List<Clash> clashes) {
    var touching = new Groups(IntStream.range(0, flatPhoto.colonies().size()));
    clashes.forEach(clash -> touching.join(clash.one(), clash.other()));
    return touching.below(flatPhoto.colonies().size()).stream()
        .map(
            group ->
                PixelRegion.union(
                    group.stream().map(i -> flatPhoto.colonies().get(i).region()).toList()))
        .toList();
  }
}
