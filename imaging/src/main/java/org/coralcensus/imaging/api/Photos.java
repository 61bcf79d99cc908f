package org.coralcensus.imaging.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.LensSource;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Misnamed;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.OutlineFiles;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;

/**
 * Measures the colonies outlined on a photo, by the scale marks drawn with them or the scale in its
 * file.
 */
public final class Photos {
  private Photos() {}

  /** Without lens correction. */
  public static List<MeasuredColony> measure(Path photo, Path outlines) {
    return measure(photo, outlines, PhotoFile.info(photo).size(), Lens.NONE);
  }

  /** Through a lens profile. */
  public static List<MeasuredColony> measure(Path photo, Path outlines, Path lensProfile) {
    PhotoInfo info = PhotoFile.info(photo);
    return measure(
        photo,
        outlines,
        info.size(),
        LensSource.read(lensProfile, Optional.empty()).fittedTo(photo, info).lensFor(info.size()));
  }

  private static List<MeasuredColony> measure(
      Path photo, Path outlines, ImageSize size, Lens lens) {
    Markup markup =
        Markup.of(new OutlineFiles().read(outlines, photo, size).drawings(), Naming.DEFAULT);
    if (!markup.misnamed().isEmpty()) {
      Misnamed first = markup.misnamed().get(0);
      throw new InputException(
          outlines, "`" + first.drawing().name() + "` " + first.problem(), first.remedy());
    }
    Scale scale =
        ScaleFit.of(markup, lens, size)
            .map(ScaleFit::scale)
            .or(() -> Georeference.statedToCm(photo, Georeference.of(photo)).map(Scale::stated))
            .orElseThrow(
                () ->
                    new InputException(
                        outlines, "has no scale", "Draw a line and name it as in `scale 25 cm`"));
    return markup.colonies().stream()
        .map(
            colony -> {
              Measures m = Measures.of(colony.region(), lens, scale);
              return new MeasuredColony(
                  colony.id(),
                  colony.taxon(),
                  colony.tag(),
                  m.areaCm2(),
                  m.areaSeCm2(),
                  m.perimeterCm(),
                  m.circularity(),
                  m.lengthCm(),
                  m.widthCm());
            })
        .toList();
  }
}
