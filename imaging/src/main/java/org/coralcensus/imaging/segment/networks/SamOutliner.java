package org.coralcensus.imaging.segment.networks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Finishing;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.cues.CueOutliner;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Rect;

/** Chooses the part of a photo that SAM sees, and remembers its work for the next click. */
final class SamOutliner implements Outliner {
  /** A view's side over its prompt's. Closer views lose the surroundings; wider ones, the edge. */
  private static final double CONTEXT = 1.5;

  /** A choice: wider, since the colony may reach beyond an outline that is being corrected. */
  private static final double CONTEXT_OF_OUTLINE = 2;

  /** A view that was encoded ahead serves a prompt that fills at least this much of its side. */
  private static final double LEAST_FILL = 0.4;

  /** Clicks and carried colonies make do with a shared view, down to this share of its side. */
  private static final double LEAST_SHARED_FILL = 0.11;

  /** A click is first seen in this share of the photo, but in no more than so many pixels. */
  private static final double CLICK_VIEW = 0.45;

  /** About twice the side of SAM's input, so that detail is at most halved. */
  private static final double WIDEST_CLICK_VIEW_PX = 2000;

  /** Alternatives that overlap more than this are the same one. */
  private static final double SAME_OUTLINE = 0.85;

  /** Outlines that overlap this much are of one object, by the usual rule in detection. */
  private static final double AGREED = 0.5;

  private record Step(Rect crop, Prompt prompt) {}

  private final Sam sam;
  private final Picture picture;
  private final CueOutliner cues;
  private final Recent<Rect, Draft.View> views = new Recent<>(8);
  private final Recent<Step, Draft> drafts = new Recent<>(32);
  private final Recent<Pixel, List<Outlined>> clicked = new Recent<>(8);
  private final Recent<PixelRegion, Window> chosen = new Recent<>(32);
  private Optional<Window> prepared = Optional.empty();

  SamOutliner(Sam sam, Picture picture, CueOutliner cues) {
    this.sam = sam;
    this.picture = picture;
    this.cues = cues;
  }

  @Override
  public void warmUp() {
    Pixel centre = picture.stored().centre();
    PixelRegion middle = Regions.discs(List.of(centre), picture.stored().longSide() / 20.0);
    outline(Prompt.box(middle.bounds()).withClick(centre, true));
  }

  @Override
  public synchronized void prepare(Prompt expected) {
    prepared = expected.within(picture.stored()).map(this::withArea).map(this::windowFor);
    prepared.ifPresent(this::view);
  }

  @Override
  public synchronized Outlined outline(Prompt prompt) {
    return prompt
        .within(picture.stored())
        .map(this::withArea)
        .map(this::answer)
        .orElse(Outlined.NOTHING);
  }

  @Override
  public synchronized List<Outlined> alternatives(Prompt prompt) {
    List<Outlined> all = new ArrayList<>(List.of(outline(prompt)));
    if (prompt.kind() == Prompt.Kind.CLICKS
        && prompt.clicks().size() == 1
        && !all.get(0).region().isEmpty()) {
      for (Outlined other : meanings(prompt.inside().get(0))) {
        if (all.stream()
            .allMatch(o -> Regions.overlap(o.region(), other.region()) < SAME_OUTLINE)) {
          all.add(other);
        }
      }
    }
    return all;
  }

  /** Clicks alone take the area of what the first of them most likely means. */
  private Prompt withArea(Prompt prompt) {
    return prompt.kind() == Prompt.Kind.CLICKS
        ? prompt.withArea(meanings(prompt.inside().get(0)).get(0).region())
        : prompt;
  }

  private Outlined answer(Prompt prompt) {
    Window window = windowFor(prompt);
    Raster chances = draft(window, prompt).chances().times(allowed(window, prompt));
    return Finishing.outline(new PlacedRaster(window, chances), prompt);
  }

  private Raster allowed(Window window, Prompt prompt) {
    return switch (prompt.kind()) {
      case BOX -> window.cover(prompt.reachingClicks().area());
      case LOOP -> window.cover(prompt.reachingClicks().area().grown(window.cellPx()));
      case CARRIED, OUTLINE, CLICKS -> window.raster(cell -> 1);
    };
  }

  private Draft draft(Window window, Prompt prompt) {
    return drafts.get(
        new Step(window.crop(), prompt),
        () -> {
          List<Prompt.Click> clicks = prompt.clicks();
          Prompt before =
              new Prompt(
                  prompt.kind(), prompt.area(), clicks.subList(0, Math.max(0, clicks.size() - 1)));
          return clicks.isEmpty()
                  || (prompt.kind() == Prompt.Kind.CLICKS && before.inside().isEmpty())
              ? first(view(window), prompt)
              : draft(window, before)
                  .corrected(
                      clicks.get(clicks.size() - 1),
                      allowed(window, prompt),
                      prompt.kind() == Prompt.Kind.OUTLINE);
        });
  }

  private Draft first(Draft.View view, Prompt prompt) {
    Supplier<Raster> byCues = () -> cues.chances(prompt).on(view.window());
    return switch (prompt.kind()) {
      case BOX -> Draft.ofBox(view, prompt.area(), byCues.get());
      case LOOP -> Draft.ofLoop(view, prompt.area(), byCues.get());
      case CARRIED -> Draft.ofCarried(view, prompt.area(), byCues.get());
      case OUTLINE -> Draft.ofOutline(view, prompt.area());
      case CLICKS -> Draft.ofClick(view, prompt.inside().get(0), prompt.area());
    };
  }

  /** Corrections stay in the view that their outline began in, while it shows them. */
  private Window windowFor(Prompt prompt) {
    Window begun = chosen.get(prompt.area(), () -> firstWindow(prompt));
    return prompt.inside().stream().allMatch(at -> begun.bounds().contains(at.coordinate()))
        ? begun
        : around(prompt.reachingClicks().area().bounds(), CONTEXT);
  }

  private Window firstWindow(Prompt prompt) {
    Envelope box = prompt.area().bounds();
    if (prompt.kind() == Prompt.Kind.CARRIED
        && box.maxExtent() >= LEAST_SHARED_FILL * picture.stored().longSide()) {
      return whole();
    }
    boolean enclosing = prompt.kind() == Prompt.Kind.BOX || prompt.kind() == Prompt.Kind.LOOP;
    Optional<Window> ready =
        prompt.kind() == Prompt.Kind.CLICKS
            ? Optional.of(aroundClick(prompt.inside().get(0)))
            : prepared;
    double fill = prompt.kind() == Prompt.Kind.CLICKS ? LEAST_SHARED_FILL : LEAST_FILL;
    return ready
        .filter(w -> shows(w, box) && box.maxExtent() >= fill * w.bounds().maxExtent())
        .orElseGet(() -> around(box, enclosing ? CONTEXT : CONTEXT_OF_OUTLINE));
  }

  /** Whether a box lies in a window with a margin, where the photo has one to give. */
  private boolean shows(Window window, Envelope box) {
    var wider = new Envelope(box);
    wider.expandBy(0.05 * box.maxExtent());
    return window.bounds().covers(wider.intersection(whole().bounds()));
  }

  /** The parts and wholes that a click may mean, likeliest first. There is always one. */
  private List<Outlined> meanings(Pixel click) {
    return clicked.get(
        click,
        () -> {
          Window near = aroundClick(click);
          List<Outlined> found = new ArrayList<>(meaningsIn(near, click));
          if (found.isEmpty() || !shows(near, found.get(0).region().bounds())) {
            found.removeIf(cut -> !shows(near, cut.region().bounds()));
            found.addAll(meaningsIn(whole(), click));
          }
          // SAM cannot tell which of its objects is a colony, and the cues can tell its size.
          Outlined byCues = cues.outline(Prompt.clicks(List.of(click), List.of()));
          found.sort(
              Comparator.comparingDouble(
                  one -> -one.confidence() * Regions.overlap(one.region(), byCues.region())));
          boolean agreed =
              !found.isEmpty() && Regions.overlap(found.get(0).region(), byCues.region()) >= AGREED;
          found.add(agreed ? 1 : 0, byCues);
          return found;
        });
  }

  private List<Outlined> meaningsIn(Window window, Pixel click) {
    Draft.View view = view(window);
    Prompt prompt = Prompt.clicks(List.of(click), List.of());
    return view.masks(List.of(view.hint(click, Sam.Meaning.INSIDE)), Optional.empty()).stream()
        .skip(1)
        .map(
            mask -> {
              var chances = new PlacedRaster(window, Draft.softened(mask.logOdds()));
              Outlined one = Finishing.outline(chances, prompt);
              return new Outlined(one.region(), one.confidence() * mask.overlap());
            })
        .filter(one -> !one.region().isEmpty())
        .sorted(Comparator.comparingDouble(Outlined::confidence).reversed())
        .toList();
  }

  /** On a coarse grid, so that clicks near each other, and the pointer's rests, share a view. */
  private Window aroundClick(Pixel click) {
    double side = Math.min(WIDEST_CLICK_VIEW_PX, CLICK_VIEW * picture.stored().longSide());
    double step = side / 4;
    var centre =
        new Coordinate(step * Math.rint(click.x() / step), step * Math.rint(click.y() / step));
    return Window.square(picture, centre, side, Sam.CELLS);
  }

  private Window around(Envelope box, double context) {
    return Window.square(picture, box.centre(), context * box.maxExtent(), Sam.CELLS);
  }

  private Window whole() {
    return around(picture.stored().bounds().bounds(), 1);
  }

  private Draft.View view(Window window) {
    return views.get(
        window.crop(),
        () ->
            new Draft.View(
                sam, window, sam.encode(window.finer(Sam.PIXELS / Sam.CELLS).balancedRgb())));
  }
}
