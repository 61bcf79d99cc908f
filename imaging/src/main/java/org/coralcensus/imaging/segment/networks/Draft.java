package org.coralcensus.imaging.segment.networks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.Perceptron;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;
import org.locationtech.jts.geom.Envelope;

/**
 * An outline in the making, on SAM's cells. The constants were chosen on five of the strung
 * quadrats and the left half of one mosaic; docs/outlining.md reports other photos apart.
 *
 * @param answer SAM's latest log odds, which it is given back with the next click
 * @param cues the chances by colour and texture alone
 * @param pull the log odds that the clicks so far add
 * @param chances the chance that each cell is colony, all things considered
 */
record Draft(
    Draft.View view,
    List<Sam.Hint> hints,
    Raster answer,
    Raster cues,
    Raster pull,
    Raster chances) {
  /** SAM is surer than it is right: halving its log odds lets the cues count where it wavers. */
  private static final double TEMPERATURE = 2;

  /** The shares of the cues beside SAM were chosen on five of the strung quadrats. */
  private static final double CUES_SHARE = 0.15;

  private static final double CUES_SHARE_OF_LOOP = 0.4;

  /** A choice: 20 to 1, which tips a doubtful edge and leaves a sure one. */
  private static final double CLICK_LOG_ODDS = 3;

  /** People click in the middle of a mistake, so it reaches about as far as the outline is off. */
  private static final double CLICK_REACH = 0.7;

  /**
   * How much of a change counts when it goes against the click, as a loss after an inside click.
   */
  private static final double CONTRARY_SHARE = 0.4;

  /** Room for a carried colony to have grown, on each side, as a share of its box. */
  private static final double GROWTH_MARGIN = 0.08;

  /** A loop runs about this share of its box outside the colony, on each side. */
  private static final double LOOP_MARGIN = 0.06;

  /** An encoded part of a photo. */
  record View(Sam sam, Window window, Sam.Encoding encoding) {
    Sam.Hint hint(Pixel at, Sam.Meaning meaning) {
      return new Sam.Hint(window.toGrid(at), meaning);
    }

    List<Sam.Mask> masks(List<Sam.Hint> hints, Optional<Raster> prior) {
      return sam.decode(encoding, hints, prior);
    }

    private List<Sam.Hint> corners(PixelRegion area, double margin) {
      var box = new Envelope(area.bounds());
      box.expandBy(margin * box.getWidth(), margin * box.getHeight());
      Envelope shown = box.intersection(window.bounds());
      return List.of(
          hint(new Pixel(shown.getMinX(), shown.getMinY()), Sam.Meaning.FIRST_CORNER),
          hint(new Pixel(shown.getMaxX(), shown.getMaxY()), Sam.Meaning.LAST_CORNER));
    }

    /** Log odds that rise from -4 outside a region to {@code most} inside it. */
    private Raster prior(PixelRegion region, double most) {
      Raster cover = window.cover(region);
      double radius = Math.sqrt(cover.sum() / Math.PI) + 1;
      return cover.depth().map(cells -> Math.max(-4, Math.min(most, 8 * cells / radius)));
    }
  }

  static Draft ofBox(View view, PixelRegion box, Raster cues) {
    return mixed(view, view.corners(box, 0), Optional.empty(), cues, CUES_SHARE);
  }

  static Draft ofLoop(View view, PixelRegion loop, Raster cues) {
    Raster prior = cues.map(Draft::logOdds);
    return mixed(
        view, view.corners(loop, -LOOP_MARGIN), Optional.of(prior), cues, CUES_SHARE_OF_LOOP);
  }

  /**
   * A box holds an outline near its old size. So it is averaged with the object that SAM sees at
   * the colony's middle, which may have any size, as far as that object fits the old outline.
   */
  static Draft ofCarried(View view, PixelRegion earlier, Raster cues) {
    Sam.Hint middle = view.hint(Regions.deepestPoint(earlier), Sam.Meaning.INSIDE);
    List<Sam.Hint> hints = new ArrayList<>(view.corners(earlier, GROWTH_MARGIN));
    hints.add(middle);
    Raster answer = view.masks(hints, Optional.of(view.prior(earlier, 2))).get(0).logOdds();
    Raster old = view.window().cover(earlier);
    ToDoubleFunction<Raster> fit =
        odds ->
            odds.with(old, (o, in) -> o > 0 ? in : 0).sum()
                / odds.with(old, (o, in) -> o > 0 ? 1 : in).sum();
    Raster object =
        view.masks(List.of(middle), Optional.empty()).stream()
            .skip(1)
            .map(Sam.Mask::logOdds)
            .max(Comparator.comparingDouble(fit))
            .orElseThrow();
    double trust = Math.min(0.5, 2 * fit.applyAsDouble(object));
    Raster chances =
        softened(answer)
            .with(softened(object), (boxed, free) -> (1 - trust) * boxed + trust * free)
            .with(cues, (sam, cue) -> (1 - CUES_SHARE) * sam + CUES_SHARE * cue);
    return new Draft(view, hints, answer, cues, answer.map(any -> 0), chances);
  }

  /** An outline that stands until it is clicked. */
  static Draft ofOutline(View view, PixelRegion outline) {
    Raster answer = view.prior(outline, 4).map(odds -> 2 * odds);
    Raster chances = softened(answer);
    var inside = view.hint(Regions.deepestPoint(outline), Sam.Meaning.INSIDE);
    return new Draft(view, List.of(inside), answer, chances, answer.map(any -> 0), chances);
  }

  /** A closer look at the mask that a click gave in a wider view. */
  static Draft ofClick(View view, Pixel click, PixelRegion rough) {
    List<Sam.Hint> hints = List.of(view.hint(click, Sam.Meaning.INSIDE));
    Raster prior = view.prior(rough, 4).map(odds -> 2 * odds);
    Raster answer = view.masks(hints, Optional.of(prior)).get(0).logOdds();
    Raster chances =
        softened(answer).with(softened(prior), (close, far) -> 0.7 * close + 0.3 * far);
    return new Draft(view, hints, answer, chances, answer.map(any -> 0), chances);
  }

  /** The last of SAM's alternatives is its whole object, and steadies the single answer. */
  private static Draft mixed(
      View view, List<Sam.Hint> hints, Optional<Raster> prior, Raster cues, double cuesShare) {
    List<Sam.Mask> masks = view.masks(hints, prior);
    Raster answer = masks.get(0).logOdds();
    Raster chances =
        softened(answer)
            .with(softened(masks.get(3).logOdds()), (single, whole) -> (single + whole) / 2)
            .with(cues, (sam, cue) -> (1 - cuesShare) * sam + cuesShare * cue);
    return new Draft(view, hints, answer, cues, answer.map(any -> 0), chances);
  }

  /**
   * After one more click.
   *
   * @param allowed 1 where the colony may lie, and 0 elsewhere
   * @param settled whether the outline is known to be mostly right
   */
  Draft corrected(Prompt.Click click, Raster allowed, boolean settled) {
    Sam.Hint hint =
        view.hint(click.at(), click.inside() ? Sam.Meaning.INSIDE : Sam.Meaning.OUTSIDE);
    List<Sam.Hint> all = Stream.concat(hints.stream(), Stream.of(hint)).toList();
    Raster pulled = pull.with(pullOf(hint, click.inside(), allowed), Double::sum);
    Raster next = view.masks(all, Optional.of(answer.with(pulled, Double::sum))).get(0).logOdds();
    if (settled && !click.inside() && area(next) < area(answer) / 2) {
      // SAM takes a click in a colony's dead middle to deny the whole colony.
      all = hints;
      next = answer.with(patchAt(click.at()), (colony, patch) -> Math.min(colony, -patch));
    }
    Raster wished =
        softened(next)
            .with(cues, (sam, cue) -> 0.8 * sam + 0.2 * cue)
            .with(pulled, (chance, odds) -> Perceptron.chance(logOdds(chance) + odds));
    Raster moved =
        chances.with(
            wished,
            (was, now) -> (now > was) == click.inside() ? now : was + CONTRARY_SHARE * (now - was));
    return new Draft(view, all, next, cues, pulled, moved);
  }

  /** The likeliest object at a spot that is well smaller than the colony; perhaps none. */
  private Raster patchAt(Pixel spot) {
    return view.masks(List.of(view.hint(spot, Sam.Meaning.INSIDE)), Optional.empty()).stream()
        .skip(1)
        .filter(mask -> area(mask.logOdds()) < area(answer) / 2)
        .max(Comparator.comparingDouble(Sam.Mask::overlap))
        .map(Sam.Mask::logOdds)
        .orElse(answer.map(any -> -20));
  }

  private static double area(Raster logOdds) {
    return logOdds.map(odds -> odds > 0 ? 1 : 0).sum();
  }

  private Raster pullOf(Sam.Hint click, boolean inside, Raster allowed) {
    Raster colony = chances.times(allowed);
    Raster mistaken = inside ? allowed.with(colony, (may, is) -> is > 0.5 ? 0 : may) : colony;
    double depth = mistaken.depth().between(click.cell().x() - 0.5, click.cell().y() - 0.5);
    double reach = Math.max(2, CLICK_REACH * Math.min(depth, Sam.CELLS / 6.0));
    return view.window()
        .raster(
            cell ->
                (inside ? CLICK_LOG_ODDS : -CLICK_LOG_ODDS)
                    * Math.exp(-Math.pow(cell.distanceTo(click.cell()) / reach, 2) / 2));
  }

  static Raster softened(Raster logOdds) {
    return logOdds.map(odds -> Perceptron.chance(odds / TEMPERATURE));
  }

  private static double logOdds(double chance) {
    return Math.log((chance + 0.003) / (1.003 - chance));
  }
}
