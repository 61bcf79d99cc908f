package org.coralcensus.imaging.segment.cues;

import java.util.ArrayList;
import java.util.List;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;

/**
 * Describes cells by colour and texture, relative to their window's, so that light matters less.
 */
final class ColourAndTexture {
  /** Texture is seen only in cells finer than those that are described. */
  private static final int FINER = 4;

  private ColourAndTexture() {}

  static Appearance of(Window window) {
    CellFeatures look = CellFeatures.of(window.finer(FINER));
    List<Raster> channels = new ArrayList<>(look.all());
    // Polyps and branch tips are bright specks on dark; pitted rock is the reverse.
    channels.add(look.ridges().map(v -> Math.tanh(v * v * v / 8)).blurred(3).standardised(0.01));
    float[][] features = new float[window.width() * window.height()][channels.size()];
    for (int i = 0; i < channels.size(); i++) {
      Raster channel = channels.get(i).resized(window.width(), window.height());
      for (int cell = 0; cell < features.length; cell++) {
        features[cell][i] = channel.at(cell);
      }
    }
    return new Appearance(window, features);
  }
}
