package org.coralcensus.imaging.segment.cues;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;

/**
 * What each cell of a window looks like, in colour and in texture. Every channel is standardised
 * within the window, so that only differences between a colony and its surroundings count.
 *
 * @param lightness barely smoothed
 * @param ridges positive on bright rims and negative in the shadows between colonies
 * @param sharp the channels that place an edge
 * @param all those, and the smoother channels that tell one surface from another
 */
record CellFeatures(Raster lightness, Raster ridges, List<Raster> sharp, List<Raster> all) {

  /** Choices that keep noise on a plain surface from being scaled up. The weights assume them. */
  private static final double LEAST_COLOUR_SPREAD = 1.5;

  private static final double LEAST_TEXTURE_SPREAD = 0.15;

  static CellFeatures of(Window window) {
    List<Raster> fine = window.finer(2).lab();
    UnaryOperator<Raster> halve = raster -> raster.resized(window.width(), window.height());
    Raster l = halve.apply(fine.get(0));
    // Dividing by lightness makes a colony's shaded side the same colour as its lit side.
    Raster shade = l.blurred(0.7).map(value -> (value + 25) / 75);
    Raster a = halve.apply(fine.get(1)).blurred(0.7).with(shade, (c, s) -> c / s);
    Raster b = halve.apply(fine.get(2)).blurred(0.7).with(shade, (c, s) -> c / s);
    Raster grain = halve.apply(detail(fine.get(0), 1.2).map(Math::abs));
    Raster bumps = detail(l.blurred(0.6), 1.8);
    Raster mottling = detail(a, 2).with(detail(b, 2), (u, v) -> Math.sqrt(u * u + v * v));

    Raster lightness = colour(l.blurred(0.7));
    List<Raster> sharp = List.of(lightness, colour(a), colour(b), texture(grain, shade, 1.5));
    List<Raster> all = new ArrayList<>(sharp);
    all.add(colour(l.blurred(2.5)));
    all.add(colour(a.blurred(2)));
    all.add(colour(b.blurred(2)));
    all.add(texture(grain, shade, 3.5));
    all.add(texture(bumps.map(Math::abs), shade, 3));
    all.add(texture(mottling, shade.map(value -> 1), 2.5));
    return new CellFeatures(lightness, bumps.standardised(0.5), sharp, List.copyOf(all));
  }

  private static Raster detail(Raster channel, double sigma) {
    return channel.with(channel.blurred(sigma), (value, smooth) -> value - smooth);
  }

  private static Raster colour(Raster channel) {
    return channel.standardised(LEAST_COLOUR_SPREAD);
  }

  private static Raster texture(Raster contrast, Raster shade, double sigma) {
    return contrast
        .with(shade, (c, s) -> c / s)
        .blurred(sigma)
        .map(energy -> Math.log(energy + 0.2))
        .standardised(LEAST_TEXTURE_SPREAD);
  }
}
