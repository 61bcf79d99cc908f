package org.coralcensus.fiji.screen;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.study.history.Crop;

/**
 * Reduced photos and crops from them, made off Swing's thread. Whoever asks for one that is not
 * ready is repainted when it is. Only Swing's thread may call.
 */
public final class PhotoCache {
  /** At most 20 MB each. */
  private static final int PHOTOS_KEPT = 6;

  private static final int LONG_SIDE_PX = 2000;
  private static final int CUTS_KEPT = 300;

  /** Requests older than the latest so many have been scrolled past. */
  private static final int MOST_WAITING = 80;

  private record Source(Path photo, boolean corrected) {}

  private record Cut(Source source, Homography toSquare, int sidePx) {}

  private record Request(Object key, Path photo, Component asker, Supplier<BufferedImage> maker) {}

  private final Map<Source, BufferedImage> photos = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Object, Optional<BufferedImage>> ready = new LinkedHashMap<>(16, 0.75f, true);
  private final Deque<Request> waiting = new ArrayDeque<>();
  private Optional<Path> latest = Optional.empty();
  private boolean busy;
  private boolean corrected;

  /** Whether pictures are shown without their colour cast. */
  public boolean isCorrected() {
    return corrected;
  }

  public void setCorrected(boolean withoutCast) {
    corrected = withoutCast;
  }

  public Optional<BufferedImage> thumbnail(Path photo, Component asker) {
    return get(
        photo,
        photo,
        asker,
        () -> {
          ColorProcessor small = Pictures.open(photo, 160);
          small.setInterpolationMethod(ImageProcessor.BILINEAR);
          double zoom = Math.min(80.0 / small.getWidth(), 56.0 / small.getHeight());
          return small
              .resize(
                  (int) Math.ceil(zoom * small.getWidth()),
                  (int) Math.ceil(zoom * small.getHeight()),
                  true)
              .getBufferedImage();
        });
  }

  /** The whole photo, or empty if it has yet to be read. */
  public Optional<BufferedImage> whole(Path photo, Component asker) {
    var source = new Source(photo, corrected);
    return get(source, photo, asker, () -> decoded(source));
  }

  /** Paints a crop in a square at the pen's origin, with its shapes and its scale bar. */
  public void paintCrop(
      Graphics graphics,
      int sidePx,
      Optional<Path> photo,
      ImageSize stored,
      Crop crop,
      List<Stroked> shapes,
      Component asker) {
    Graphics pen = graphics.create(0, 0, sidePx, sidePx);
    pen.setColor(Colours.BACKDROP);
    pen.fillRect(0, 0, sidePx, sidePx);
    Homography m = crop.toSquare().then(Homography.scaling(sidePx));
    var toScreen = new AffineTransform(m.a(), m.d(), m.b(), m.e(), m.c(), m.f());
    photo
        .map(file -> new Source(file, corrected))
        .flatMap(
            source ->
                get(
                    new Cut(source, crop.toSquare(), sidePx),
                    source.photo(),
                    asker,
                    () -> cut(decoded(source), stored, toScreen, sidePx)))
        .ifPresent(picture -> pen.drawImage(picture, 0, 0, null));
    Stroked.paint(pen, shapes, toScreen);
    crop.sideCm()
        .ifPresent(
            side -> Stroked.paintScaleBar(pen, new Dimension(sidePx, sidePx), side / sidePx));
    pen.dispose();
  }

  /** Draws a reduced photo where a map from its stored pixels puts it. */
  public static void draw(
      Graphics graphics, BufferedImage picture, ImageSize stored, AffineTransform toScreen) {
    var pen = (Graphics2D) graphics.create();
    var placed = new AffineTransform(toScreen);
    placed.scale(
        (double) stored.width() / picture.getWidth(),
        (double) stored.height() / picture.getHeight());
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(picture, placed, null);
    pen.dispose();
  }

  private Optional<BufferedImage> get(
      Object key, Path photo, Component asker, Supplier<BufferedImage> maker) {
    Optional<BufferedImage> known = ready.get(key);
    if (known != null) {
      return known;
    }
    waiting.removeIf(request -> request.key().equals(key));
    waiting.addLast(new Request(key, photo, asker, maker));
    if (waiting.size() > MOST_WAITING) {
      waiting.removeFirst();
    }
    serve();
    return Optional.empty();
  }

  private void serve() {
    if (busy || waiting.isEmpty()) {
      return;
    }
    busy = true;
    // All the crops of one photo go together, or a long history would decode each photo for every
    // row.
    Request request =
        waiting.stream()
            .filter(next -> latest.equals(Optional.of(next.photo())))
            .findFirst()
            .orElseGet(waiting::getFirst);
    waiting.remove(request);
    latest = Optional.of(request.photo());
    Screen.inBackground(
        () -> {
          Optional<BufferedImage> made = Optional.empty();
          try {
            made = Optional.of(request.maker().get());
          } catch (InputException toldAmongTheDoubts) {
            made = Optional.empty();
          } finally {
            Optional<BufferedImage> result = made;
            Screen.later(() -> deliver(request, result));
          }
        });
  }

  private void deliver(Request request, Optional<BufferedImage> result) {
    ready.put(request.key(), result);
    waiting.removeIf(other -> other.key().equals(request.key()));
    trim(ready.keySet(), CUTS_KEPT);
    List<Object> wholes = ready.keySet().stream().filter(Source.class::isInstance).toList();
    wholes.subList(0, Math.max(0, wholes.size() - 2)).forEach(ready::remove);
    busy = false;
    request.asker().repaint();
    serve();
  }

  private synchronized BufferedImage decoded(Source source) {
    BufferedImage picture =
        photos.computeIfAbsent(
            source,
            any -> {
              BufferedImage plain = Pictures.open(source.photo(), LONG_SIDE_PX).getBufferedImage();
              return source.corrected() ? ColourCast.removed(plain) : plain;
            });
    trim(photos.keySet(), PHOTOS_KEPT);
    return picture;
  }

  private static BufferedImage cut(
      BufferedImage photo, ImageSize stored, AffineTransform toScreen, int sidePx) {
    var crop = new BufferedImage(sidePx, sidePx, BufferedImage.TYPE_INT_ARGB);
    draw(crop.getGraphics(), photo, stored, toScreen);
    return crop;
  }

  /** Drops those that were used longest ago. */
  private static void trim(Set<?> keys, int kept) {
    if (keys.size() > kept) {
      keys.remove(keys.iterator().next());
    }
  }
}
