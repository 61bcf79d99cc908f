package org.coralcensus.imaging.segment.cues;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.grid.Discriminant;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;

/**
 * One prompt's surroundings, and the cues that they give on where the colony ends. No cue knows
 * what coral looks like: each compares a cell with the present guess at this one colony.
 */
final class Scene {

  /** A choice: 8,000 to 1, so that a click overrules the cues where it falls. */
  private static final double CLICK_LOG_ODDS = 9;

  private final Window window;
  private final CellFeatures look;
  private final LookHistograms anywhere;
  private final LookHistograms nearby;
  private final Discriminant discriminant;
  private final List<int[]> superpixels;
  private final Edges edges;
  private final UnaryOperator<Raster> shortSmoother;
  private final UnaryOperator<Raster> longSmoother;
  private final PromptCues layout;
  private final Raster clicks;

  Scene(Picture picture, Prompt prompt) {
    layout = PromptCues.of(picture, prompt);
    window = layout.window();
    look = CellFeatures.of(window);
    anywhere = new LookHistograms(look.all(), false);
    nearby = new LookHistograms(look.sharp(), true);
    discriminant = new Discriminant(look.all());
    superpixels = Superpixels.levels(look.all());
    edges = Edges.of(look.sharp());
    shortSmoother = edges.smoother(3);
    longSmoother = edges.smoother(12);
    clicks = pull(prompt.inside()).with(pull(prompt.outside()), (in, out) -> in - out);
  }

  /** A click speaks for its own spot, and less firmly for all that no edge divides from it. */
  private Raster pull(List<Pixel> points) {
    if (points.isEmpty()) {
      return window.raster(cell -> 0);
    }
    List<Pixel> spots = points.stream().map(window::toGrid).toList();
    Raster distance =
        window.raster(cell -> spots.stream().mapToDouble(cell::distanceTo).min().orElseThrow());
    return distance.with(
        edges.crossingFrom(cell -> distance.at(cell) < 1.5),
        (cells, crossed) ->
            CLICK_LOG_ODDS
                * (Math.exp(-cells * cells / 8)
                    + Math.exp(-cells / 12 - crossed * crossed / 8) / 2));
  }

  Window window() {
    return window;
  }

  Raster firstGuess() {
    return layout.firstGuess();
  }

  /** Log odds of colony, corrected by the clicks. */
  Raster obeyingClicks(Raster logOdds) {
    return logOdds.with(clicks, (odds, pull) -> Math.max(-6, Math.min(6, odds)) + pull);
  }

  /** The networks' inputs, in the order in which they were fitted. */
  List<Raster> cues(Raster guess) {
    List<Raster> cues = new ArrayList<>(layout.cues());
    addShape(cues, guess);
    Raster alike = anywhere.logOdds(guess);
    Raster alikeNearby = nearby.logOdds(guess);
    Raster predicted = discriminant.predict(guess);
    Raster strangeness = discriminant.strangeness(guess);
    cues.addAll(
        List.of(
            alike,
            alike.blurred(2.5),
            shortSmoother.apply(alike),
            alikeNearby,
            alikeNearby.blurred(1.5)));
    cues.addAll(List.of(predicted, strangeness, strangeness.blurred(2.5)));
    superpixels.forEach(level -> cues.add(Superpixels.averaged(level, guess).blurred(0.8)));
    cues.add(shortSmoother.apply(guess));
    cues.add(longSmoother.apply(guess));
    addPaths(cues, guess, Edges.of(List.of(alike.blurred(0.8))));
    addShading(cues, guess);
    // Where looks separate the colony well, they deserve more trust than the prompt's shape.
    double separation =
        predicted.meanWeightedBy(guess) - predicted.meanWeightedBy(guess.map(p -> 1 - p));
    cues.add(guess.like(cell -> separation));
    return cues;
  }

  private static void addShape(List<Raster> cues, Raster guess) {
    cues.addAll(List.of(guess, guess.blurred(2), guess.averaged(7)));
    // A colony reaches every row and column of its box, so the best cell of each is likely in.
    float[] rowBest = new float[guess.height()];
    float[] columnBest = new float[guess.width()];
    int width = guess.width();
    for (int cell = 0; cell < guess.cells(); cell++) {
      rowBest[cell / width] = Math.max(rowBest[cell / width], guess.at(cell));
      columnBest[cell % width] = Math.max(columnBest[cell % width], guess.at(cell));
    }
    cues.add(
        guess.like(
            cell ->
                guess.at(cell)
                    / (0.05 + Math.min(rowBest[cell / width], columnBest[cell % width]))));
  }

  private void addPaths(List<Raster> cues, Raster guess, Edges inLikeness) {
    Raster smooth = guess.blurred(2);
    double sure = 0.9 * smooth.max();
    for (Edges kind : List.of(edges, inLikeness)) {
      cues.add(kind.crossingFrom(cell -> smooth.at(cell) >= sure));
      cues.add(kind.crossingFrom(cell -> smooth.at(cell) < 0.1));
    }
  }

  /** Colonies stand proud: they tend to end in a bright rim, with a shadow beyond it. */
  private void addShading(List<Raster> cues, Raster guess) {
    double usual = look.lightness().meanWeightedBy(guess);
    cues.add(look.lightness().map(value -> value - usual));
    cues.add(look.ridges());
    Raster smooth = guess.blurred(2.5);
    cues.add(slopeInward(look.ridges().blurred(1.2), smooth));
    cues.add(slopeInward(edges.across().with(edges.down(), Double::sum).blurred(1.5), smooth));
  }

  /** How fast a map rises toward the inside of the guess, near its edge. */
  private static Raster slopeInward(Raster map, Raster guess) {
    int width = map.width();
    return map.like(
        cell -> {
          if (cell < width || cell >= map.cells() - width || (cell + 1) % width < 2) {
            return 0;
          }
          double dx = guess.at(cell + 1) - guess.at(cell - 1);
          double dy = guess.at(cell + width) - guess.at(cell - width);
          return (dx * (map.at(cell + 1) - map.at(cell - 1))
                  + dy * (map.at(cell + width) - map.at(cell - width)))
              / (Math.sqrt(dx * dx + dy * dy) + 0.03);
        });
  }
}
