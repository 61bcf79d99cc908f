package org.coralcensus.tracking.plot;

import java.time.LocalDate;
import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.scale.Scale;

/**
 * One photo of a plot, with one set of outlines. Two tracings of a photo are two views.
 *
 * @param survey views with the same label are replicates
 * @param scale the photo's own
 * @param pixels empty when there are only outlines
 */
public record View(
    String photo,
    String survey,
    LocalDate date,
    ImageSize size,
    Lens lens,
    Markup markup,
    Optional<Scale> scale,
    Optional<GreyImage> pixels) {}
