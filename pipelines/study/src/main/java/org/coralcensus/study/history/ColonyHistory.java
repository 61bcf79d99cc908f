package org.coralcensus.study.history;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.figures.page.Digits;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;

/**
 * One colony, from the survey before it was first seen to its last.
 *
 * @param doubts the kinds of doubt about its outlines, the worst first
 * @param fusedWith the ids of the colonies that it fused with
 */
public record ColonyHistory(
    String id,
    String plot,
    String taxon,
    List<Stage> stages,
    List<Doubt.Kind> doubts,
    List<String> fusedWith) {

  /**
   * The colony in one survey.
   *
   * @param crop empty where no photo of the survey is known to show its place
   * @param outlines its pieces in the crop's photo
   * @param fused the outlines there of colonies that it fused with
   * @param lastSeen where it lay before, if it has no outline now; in the crop's photo
   * @param fate of the interval that ends here
   * @param note what else there is to say, such as its flags
   */
  public record Stage(
      String survey,
      Optional<Crop> crop,
      List<Piece> outlines,
      List<Piece> fused,
      List<PixelRegion> lastSeen,
      Optional<Measures> size,
      Optional<Fate> fate,
      String note) {

    /** As in "12.3 ± 0.4 cm²". Empty without a size. */
    public String area() {
      return size.map(known -> Digits.withError(known.areaCm2(), known.areaSeCm2()) + " cm²")
          .orElse("");
    }

    /** As in "fission, 2 pieces". */
    public String caption() {
      return Stream.of(fate.map(Fate::label).orElse(""), note)
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(", "));
    }
  }

  /** An outline, by its place among its photo's colonies, in stored pixels. */
  public record Piece(int index, PixelRegion region) {}

  public Set<Fate> fates() {
    return stages.stream()
        .flatMap(stage -> stage.fate().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Its last known area. */
  public OptionalDouble areaCm2() {
    return stages.stream()
        .flatMap(stage -> stage.size().stream())
        .mapToDouble(Measures::areaCm2)
        .reduce((earlier, later) -> later);
  }

  /**
   * Its most extreme change between successive sizes, as later over earlier area. Halving and
   * doubling are equally extreme. Empty with fewer than two sizes.
   */
  public OptionalDouble greatestChange() {
    double[] areas =
        stages.stream()
            .flatMap(stage -> stage.size().stream())
            .mapToDouble(Measures::areaCm2)
            .toArray();
    return IntStream.range(1, areas.length)
        .mapToDouble(i -> areas[i] / areas[i - 1])
        .reduce((one, other) -> Math.max(one, 1 / one) >= Math.max(other, 1 / other) ? one : other);
  }

  /** A later area over an earlier one, as in "+35%". */
  public static String asChange(double ratio) {
    long percent = Math.round(100 * (ratio - 1));
    return (percent < 0 ? "−" : percent > 0 ? "+" : "") + Math.abs(percent) + "%";
  }

  /** As in "+35%". Empty without a change. */
  public String changeLabel() {
    return greatestChange().stream().mapToObj(ColonyHistory::asChange).findFirst().orElse("");
  }
}
