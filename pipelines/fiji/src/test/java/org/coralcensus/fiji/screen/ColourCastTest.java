package org.coralcensus.fiji.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColourCastTest {
  @Test
  void aGreyRampSeenThroughBlueWaterComesOutGreyAndTheOriginalStays() {
    var picture = new BufferedImage(200, 1, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 200)
        .forEach(x -> picture.setRGB(x, 0, new Color(x * 2 / 5, 20 + x * 4 / 5, 50 + x).getRGB()));

    var middle = new Color(ColourCast.removed(picture).getRGB(120, 0));

    assertThat(middle.getRed()).isCloseTo(middle.getBlue(), within(6));
    assertThat(middle.getGreen()).isCloseTo(middle.getBlue(), within(6));
    assertThat(new Color(picture.getRGB(120, 0))).isEqualTo(new Color(48, 116, 170));
  }
}
