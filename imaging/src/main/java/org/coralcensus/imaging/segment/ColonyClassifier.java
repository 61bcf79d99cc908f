package org.coralcensus.imaging.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.MathArrays;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.mask.Contours;

/** Tells living colony from the rest of the reef, having learned from a study's own outlines. */
public final class ColonyClassifier {
  private static final int CELLS_PER_COLONY = 120;
  private static final int MOST_BACKGROUND_CELLS = 12_000;
  private static final int MOST_COLONY_CELLS = 6000;

  private record Exemplar(String taxon, double[] look) {}

  private final Network network;
  private final List<Exemplar> exemplars;

  private ColonyClassifier(Network network, List<Exemplar> exemplars) {
    this.network = network;
    this.exemplars = exemplars;
  }

  /** What one outlined photo teaches. It does not hold on to the photo. */
  public static final class Lesson {
    private final List<NetworkFit.Sample> samples = new ArrayList<>();
    private final List<Exemplar> exemplars = new ArrayList<>();

    /** Within {@code surveyed}, whatever is not outlined is taken to be no colony. */
    public Lesson(ReefLook look, List<ColonyOutline> colonies, PixelRegion surveyed) {
      var random = new SplittableRandom(1);
      var background = new BitSet();
      Arrays.stream(look.cellsIn(surveyed)).forEach(background::set);
      for (ColonyOutline colony : colonies) {
        int[] cells = look.cellsIn(colony.region());
        Arrays.stream(cells).forEach(background::clear);
        if (cells.length > 0) {
          exemplars.add(new Exemplar(colony.taxon(), look.meanOver(cells)));
          // Each colony counts alike, or one large one would be all that is learned.
          draw(
              look,
              cells,
              Math.min(CELLS_PER_COLONY, MOST_COLONY_CELLS / colonies.size() + 1),
              1,
              random);
        }
      }
      draw(
          look,
          background.stream().toArray(),
          Math.min(MOST_BACKGROUND_CELLS, 2 * samples.size() + 200),
          0,
          random);
    }

    private void draw(ReefLook look, int[] cells, int count, float truth, SplittableRandom random) {
      for (int i = 0; i < count && cells.length > 0; i++) {
        samples.add(
            NetworkFit.Sample.at(look.features(), cells[random.nextInt(cells.length)], truth));
      }
    }
  }

  /** Empty when no lesson holds a colony. */
  public static Optional<ColonyClassifier> learn(List<Lesson> lessons) {
    List<Exemplar> exemplars =
        lessons.stream().flatMap(lesson -> lesson.exemplars.stream()).toList();
    List<NetworkFit.Sample> samples =
        lessons.stream().flatMap(lesson -> lesson.samples.stream()).toList();
    return exemplars.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ColonyClassifier(
                NetworkFit.fit(samples, 4000, new SplittableRandom(1)), exemplars));
  }

  /** The classifier's view of one photo. */
  public View view(ReefLook look) {
    return new View(look);
  }

  /** Where a photo looks like living colony. */
  public final class View {
    private final ReefLook look;
    private final Raster chances;

    private View(ReefLook look) {
      this.look = look;
      chances = network.logOdds(look.features()).map(Network::chance).blurred(1);
    }

    /** The mean chance of living colony over a region; NaN for one smaller than a cell. */
    public double liveness(PixelRegion region) {
      return ReefLook.mean(chances, look.cellsIn(region));
    }

    /** The taxon of the outlined colony that looks most like a region. */
    public String taxon(PixelRegion region) {
      double[] seen = look.meanOver(look.cellsIn(region));
      return Collections.min(
              exemplars, Comparator.comparingDouble(e -> MathArrays.distance(e.look(), seen)))
          .taxon();
    }

    /** Patches within a region that look like colony, largest first. Necks between them are cut. */
    List<PixelRegion> patchesIn(PixelRegion region, double leastChance, double leastCells) {
      Window window = look.window();
      Raster depth =
          chances.with(window.cover(region), (p, in) -> p * in > leastChance ? 1 : 0).depth();
      return Contours.trace(
              (x, y) -> depth.at(y * window.width() + x) > 1.5,
              0,
              0,
              window.width(),
              window.height())
          .patches()
          .stream()
          .map(core -> new PixelRegion(core).grown(2))
          .filter(patch -> patch.area() >= leastCells)
          .sorted(Comparator.comparingDouble(PixelRegion::area).reversed())
          .map(patch -> patch.map(window::toPhoto))
          .toList();
    }
  }
}
