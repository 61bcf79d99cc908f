package org.coralcensus.tracking.pattern;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.tracking.plot.FieldOfView;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Rules;

/**
 * A flat photo's whole colonies as spots, largest first, and how easily each is matched by chance.
 */
public final class Constellation {

  /** Scattered points have six natural neighbours on average. Two more allow for turnover. */
  static final int NEIGHBOURS = 8;

  /** Radii within this much of each other, on the log scale, count as one size. */
  private static final double SIZE_BAND = 0.35;

  /** More colonies than this add time to a fit, and no certainty. */
  private static final int ENOUGH = 500;

  private final FlatPhoto flatPhoto;
  private final double span;
  private final List<Spot> spots;
  private final SpotGrid grid;
  private final int[][] neighbours;
  private final double[] crowding;
  private final double[] sizeFrequency;
  private final Map<String, Long> taxonCounts;

  private Constellation(FlatPhoto flatPhoto, List<Spot> spots) {
    this.flatPhoto = flatPhoto;
    this.spots = spots;
    span = flatPhoto.span();
    grid = new SpotGrid(spots);
    neighbours =
        IntStream.range(0, spots.size())
            .mapToObj(i -> grid.neighbours(i, NEIGHBOURS))
            .toArray(int[][]::new);
    crowding = IntStream.range(0, spots.size()).mapToDouble(this::localDensity).toArray();
    double[] logRadii =
        spots.stream().mapToDouble(spot -> StrictMath.log(spot.radius())).sorted().toArray();
    sizeFrequency =
        spots.stream()
            .mapToDouble(spot -> frequency(logRadii, StrictMath.log(spot.radius())))
            .toArray();
    taxonCounts = spots.stream().collect(Collectors.groupingBy(Spot::taxon, Collectors.counting()));
  }

  public static Constellation of(FlatPhoto flatPhoto, Rules rules) {
    // The centre of a cut colony moves with the edge that cuts it.
    return new Constellation(
        flatPhoto,
        flatPhoto.colonies().stream()
            .filter(colony -> !FieldOfView.isCut(colony.flags()))
            .map(colony -> Spot.of(colony, flatPhoto, rules))
            .sorted(Comparator.comparingDouble(spot -> -spot.radius()))
            .toList());
  }

  public FlatPhoto flatPhoto() {
    return flatPhoto;
  }

  public List<Spot> spots() {
    return spots;
  }

  public int size() {
    return spots.size();
  }

  public double span() {
    return span;
  }

  /** How far a small colony's centre strays under a good alignment. Less where colonies crowd. */
  public double jitter() {
    return span * Math.min(0.005, 0.07 / Math.sqrt(Math.max(1, size())));
  }

  /** The spots that maps are judged by: all, or in a crowded plot an even sample. */
  public List<Spot> sample() {
    return sample(spots);
  }

  static List<Spot> sample(List<Spot> spots) {
    int stride = 1 + (spots.size() - 1) / ENOUGH;
    return stride <= 1
        ? spots
        : IntStream.iterate(0, i -> i < spots.size(), i -> i + stride)
            .mapToObj(spots::get)
            .toList();
  }

  Constellation largest(int count) {
    return count >= size() ? this : new Constellation(flatPhoto, spots.subList(0, count));
  }

  SpotGrid grid() {
    return grid;
  }

  int[] neighbours(int spot) {
    return neighbours[spot];
  }

  /** Spots per unit area around this one. */
  double crowding(int spot) {
    return crowding[spot];
  }

  /** The probability density of log radius at this spot's size. */
  double sizeFrequency(int spot) {
    return sizeFrequency[spot];
  }

  double taxonShare(String taxon) {
    return (taxonCounts.getOrDefault(taxon, 0L) + 1.0) / (size() + 1);
  }

  private double localDensity(int spot) {
    double overall = 2 * size() / (span * span);
    int[] near = neighbours[spot];
    if (near.length < 5) {
      return overall;
    }
    double reach = Math.max(1e-3, spots.get(near[4]).at().distanceTo(spots.get(spot).at()));
    return Math.max(overall, 4 / (Math.PI * reach * reach));
  }

  private static double frequency(double[] sorted, double value) {
    int alike = rank(sorted, value + SIZE_BAND) - rank(sorted, value - SIZE_BAND);
    return (alike / (2 * SIZE_BAND) + 0.8) / (sorted.length + 2);
  }

  private static int rank(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    return found < 0 ? -found - 1 : found;
  }
}
