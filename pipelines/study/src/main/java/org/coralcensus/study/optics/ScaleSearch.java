package org.coralcensus.study.optics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.calibration.Checker;
import org.coralcensus.imaging.finding.CheckerFinder;
import org.coralcensus.imaging.finding.FrameFinder;
import org.coralcensus.imaging.finding.FrameTemplate;
import org.coralcensus.imaging.finding.MarkerFinder;
import org.coralcensus.imaging.finding.Quad;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;

/**
 * Finds scale marks in photos that have none. Each find is a drawing named as a person would name
 * it, whose {@link Drawing#source} says how it was found. Threads may share it.
 */
public final class ScaleSearch {
  public static final String FOUND = "found";
  public static final String CARRIED = "carried";

  /** A 12-megapixel photo is then decoded at half size for plates, and at a quarter for frames. */
  private static final int PLATE_SEARCH_PX = 1900;

  private static final int FRAME_SEARCH_PX = 900;

  /** A photo named in {@link ScaleSettings#framePhotos}, with what is drawn on it. */
  public record MarkedPhoto(Path photo, Markup markup, Lens lens) {}

  private record Rig(FrameTemplate template, String name) {}

  private final ScaleSettings settings;
  private final List<Rig> rigs;

  public ScaleSearch(ScaleSettings settings, List<MarkedPhoto> framePhotos) {
    this.settings = settings;
    this.rigs = framePhotos.stream().map(ScaleSearch::rig).toList();
  }

  private static Rig rig(MarkedPhoto marked) {
    Mark.KnownRectangle frame =
        marked.markup().marks(Mark.KnownRectangle.class).stream()
            .filter(Mark.KnownRectangle::frame)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        marked.photo(),
                        "is named in `frame_from`, but has no frame marked",
                        "Mark its four corners, named as in `frame 50x50 cm`"));
    try (Picture picture = PhotoFile.colour(marked.photo(), FRAME_SEARCH_PX)) {
      return new Rig(
          new FrameTemplate(picture, marked.lens(), new Quad(frame.corners())),
          name("frame", frame.widthCm(), frame.heightCm()));
    }
  }

  /** Everything that the settings ask for and the pixels bear out: often nothing. */
  public List<Drawing> find(Path photo, Lens lens) {
    List<Drawing> found = new ArrayList<>();
    if (!rigs.isEmpty() || !settings.frameCm().isEmpty()) {
      try (Picture picture = PhotoFile.colour(photo, FRAME_SEARCH_PX)) {
        carriedFrame(picture, lens).or(() -> foundFrame(picture, lens)).ifPresent(found::add);
      }
    }
    if (settings.plate().isPresent() || settings.marker().isPresent()) {
      try (Picture picture = PhotoFile.grey(photo, PLATE_SEARCH_PX)) {
        settings.plate().ifPresent(plate -> found.addAll(plates(picture, lens, plate)));
        settings.marker().ifPresent(marker -> found.addAll(markers(picture, lens, marker)));
      }
    }
    return found;
  }

  private Optional<Drawing> carriedFrame(Picture picture, Lens lens) {
    return rigs.stream()
        .flatMap(
            rig ->
                rig
                    .template()
                    .findIn(picture, lens)
                    .map(quad -> drawing("carried-frame", rig.name(), quad, CARRIED))
                    .stream())
        .findFirst();
  }

  private Optional<Drawing> foundFrame(Picture picture, Lens lens) {
    List<Double> cm = settings.frameCm();
    return cm.isEmpty()
        ? Optional.empty()
        : FrameFinder.find(picture, lens, cm.get(0) / cm.get(1))
            .map(quad -> drawing("found-frame", name("frame", cm.get(0), cm.get(1)), quad, FOUND));
  }

  private static List<Drawing> plates(Picture picture, Lens lens, ScaleSettings.Plate plate) {
    Checker checker = plate.checker();
    String name =
        name("plate", checker.columns() * plate.squareCm(), checker.rows() * plate.squareCm());
    return numbered(
        "found-plate-", name, CheckerFinder.find(picture, lens, checker.columns(), checker.rows()));
  }

  private static List<Drawing> markers(Picture picture, Lens lens, ScaleSettings.Marker marker) {
    return numbered(
        "found-marker-",
        name("plate", marker.sideCm(), marker.sideCm()),
        MarkerFinder.find(picture, lens, marker.family()));
  }

  private static List<Drawing> numbered(String idStart, String name, List<Quad> quads) {
    return IntStream.range(0, quads.size())
        .mapToObj(i -> drawing(idStart + (i + 1), name, quads.get(i), FOUND))
        .toList();
  }

  private static Drawing drawing(String id, String name, Quad quad, String source) {
    return new Drawing(id, name, Shape.Area.polygon(quad.corners())).with(Drawing.SOURCE, source);
  }

  private static String name(String kind, double widthCm, double heightCm) {
    boolean oneSide = widthCm == heightCm && kind.equals("plate");
    return kind + " " + plain(widthCm) + (oneSide ? "" : "x" + plain(heightCm)) + " cm";
  }

  private static String plain(double cm) {
    return BigDecimal.valueOf(cm).round(new MathContext(8)).stripTrailingZeros().toPlainString();
  }
}
