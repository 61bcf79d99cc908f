package org.coralcensus.imaging.segment.suggest;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;

/**
 * The survey that colonies are carried from, as it lies in the photo that they are carried into.
 *
 * @param visible the ground that was looked at in that year
 * @param photo empty for outlines that have none
 * @param toPhoto from this year's pixels to that photo's
 */
public record OtherYear(
    List<ColonyOutline> colonies,
    PixelRegion visible,
    Optional<PhotoPixels> photo,
    UnaryOperator<Pixel> toPhoto) {}
