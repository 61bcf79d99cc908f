package org.coralcensus.imaging.segment.cues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Finishing;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.vision.OpenCv;

/** Outlines by the built-in cues. It keeps nothing between prompts. */
public final class CueOutliner implements Outliner {
  private static final double[] TRIED_RADII_OF_PHOTO = {0.015, 0.04, 0.1, 0.25};

  /** A click is more often on a small colony than on a large one: confidence per e-fold of size. */
  private static final double SIZE_PENALTY = 0.04;

  private final Picture picture;
  private final Function<Prompt.Kind, Cascade> cascades;

  private record Attempt(PixelRegion region, double merit) {}

  CueOutliner(Picture picture, Function<Prompt.Kind, Cascade> cascades) {
    OpenCv.load();
    this.picture = picture;
    this.cascades = cascades;
  }

  @Override
  public void warmUp() {
    Pixel centre = picture.stored().centre();
    outline(Prompt.clicks(List.of(centre), List.of()));
    outline(Prompt.around(Regions.discs(List.of(centre), picture.stored().longSide() / 20.0)));
  }

  @Override
  public Outlined outline(Prompt prompt) {
    return prompt.within(picture.stored()).map(this::answer).orElse(Outlined.NOTHING);
  }

  @Override
  public List<Outlined> alternatives(Prompt prompt) {
    if (prompt.kind() != Prompt.Kind.CLICKS || prompt.clicks().size() > 1) {
      return List.of(outline(prompt));
    }
    List<Outlined> distinct = new ArrayList<>();
    for (Prompt sized : prompt.within(picture.stored()).map(this::sizings).orElse(List.of())) {
      Outlined one = Finishing.outline(chances(sized), sized);
      if (distinct.stream().allMatch(o -> Regions.overlap(o.region(), one.region()) < 0.85)) {
        distinct.add(one);
      }
    }
    return distinct;
  }

  private Outlined answer(Prompt prompt) {
    Prompt sized =
        switch (prompt.kind()) {
          case CLICKS -> sizings(prompt).get(0);
          case OUTLINE ->
              new Prompt(Prompt.Kind.CARRIED, prompt.reachingClicks().area(), prompt.clicks());
          case BOX, LOOP, CARRIED -> prompt.reachingClicks();
        };
    return Finishing.outline(chances(sized), prompt.kind() == Prompt.Kind.OUTLINE ? prompt : sized);
  }

  /** The chance that each cell around a prompt is colony. The prompt must have an area. */
  public PlacedRaster chances(Prompt prompt) {
    var scene =
        new Scene(picture, prompt.withArea(prompt.area().intersection(picture.stored().bounds())));
    return new PlacedRaster(scene.window(), cascades.apply(prompt.kind()).chances(scene));
  }

  /** Clicks do not tell the colony's size, so several are tried. The clearest comes first. */
  private List<Prompt> sizings(Prompt clicks) {
    return Arrays.stream(TRIED_RADII_OF_PHOTO)
        .mapToObj(share -> attempt(clicks, Math.max(6, share * picture.stored().longSide())))
        .sorted(Comparator.comparingDouble(Attempt::merit).reversed())
        .map(attempt -> clicks.withArea(trialAround(attempt.region(), clicks.inside())))
        .toList();
  }

  private Attempt attempt(Prompt clicks, double radius) {
    PlacedRaster chances = chances(clicks.withArea(Regions.discs(clicks.inside(), radius)));
    PixelRegion region = Finishing.rough(chances, clicks);
    return new Attempt(
        region, Finishing.confidence(chances, region) - SIZE_PENALTY * Math.log(radius));
  }

  /** A disc a little wider than a colony, which also takes in every click. */
  static PixelRegion trialAround(PixelRegion colony, List<Pixel> clicks) {
    double radius = Math.max(4, 1.3 * Math.sqrt(colony.area() / Math.PI));
    PixelRegion disc =
        Regions.discs(colony.isEmpty() ? clicks : List.of(colony.centroid()), radius);
    return new PixelRegion(
        PixelRegion.union(List.of(disc, Regions.discs(clicks, radius / 3)))
            .geometry()
            .convexHull());
  }
}
