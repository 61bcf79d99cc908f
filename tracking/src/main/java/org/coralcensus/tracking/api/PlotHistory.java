package org.coralcensus.tracking.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.OutlineFiles;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.ColonySize;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.GreyImage;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;
import org.coralcensus.tracking.plot.View;

/**
 * What befell a plot's colonies.
 *
 * @param doubts in sentences, the worst first
 */
public record PlotHistory(List<ColonyInterval> intervals, List<String> doubts) {
  /** Aligns the photos and follows the colonies, with default settings and no lens correction. */
  public static PlotHistory of(String plot, List<PlotPhoto> photos) {
    PlotCensus census =
        PlotCensus.of(
            new Plot(plot, false, photos.stream().map(PlotHistory::view).toList(), List.of()),
            Rules.DEFAULT);
    return new PlotHistory(
        census.colonies().stream()
            .flatMap(
                colony ->
                    colony.intervals().stream()
                        .map(
                            interval ->
                                new ColonyInterval(
                                    colony.id(),
                                    colony.taxon(),
                                    interval.from().date(),
                                    interval.end().survey().date(),
                                    area(interval.start()),
                                    area(Optional.of(interval.end())),
                                    interval.fate().label(),
                                    interval.flags())))
            .toList(),
        census.doubts().stream()
            .map(doubt -> doubt.sights().get(0).photo() + ": " + doubt.why())
            .toList());
  }

  private static View view(PlotPhoto photo) {
    try (Picture picture = PhotoFile.grey(photo.photo(), GreyImage.LONG_SIDE)) {
      Markup markup =
          Markup.of(
                  new OutlineFiles()
                      .read(photo.outlines(), photo.photo(), picture.stored())
                      .drawings(),
                  Naming.DEFAULT)
              .hiding(PhotoFile.noData(photo.photo()));
      return new View(
          photo.photo().toString(),
          photo.date().toString(),
          photo.date(),
          picture.stored(),
          Lens.NONE,
          markup,
          ScaleFit.of(markup, Lens.NONE, picture.stored())
              .map(ScaleFit::scale)
              .or(
                  () ->
                      Georeference.statedToCm(photo.photo(), Georeference.of(photo.photo()))
                          .map(Scale::stated)),
          Optional.of(GreyImage.of(picture)));
    }
  }

  private static OptionalDouble area(Optional<CensusRecord> seen) {
    return seen.flatMap(CensusRecord::size).stream().mapToDouble(ColonySize::areaCm2).findFirst();
  }
}
