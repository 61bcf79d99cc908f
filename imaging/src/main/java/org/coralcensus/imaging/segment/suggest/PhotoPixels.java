package org.coralcensus.imaging.segment.suggest;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.grid.Window;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Mat;
import org.opencv.core.Rect;

/**
 * A photo of any size, in bounded memory: an overview is held, and an orthomosaic's detail is read
 * from its file a block at a time. Threads may share it.
 */
public final class PhotoPixels implements AutoCloseable {
  /** Photos of up to twice this are held whole, in at most 150 MB. */
  private static final int OVERVIEW_PX = 3500;

  /** Blocks begin at multiples of this and overlap by half, so neighbouring close-ups share one. */
  static final int BLOCK_PX = 2048;

  /** A block's worth of another year's photo, turned or shifted, lies on up to four of its own. */
  private static final int MOST_BLOCKS = 4;

  private record Block(Rectangle place, Picture picture) {}

  private final Picture overview;
  private final Optional<Path> file;
  private final Deque<Block> blocks = new ArrayDeque<>();

  private PhotoPixels(Picture overview, Optional<Path> file) {
    this.overview = overview;
    this.file = file;
  }

  public static PhotoPixels open(Path file) {
    return open(file, OVERVIEW_PX);
  }

  static PhotoPixels open(Path file, int overviewPx) {
    return new PhotoPixels(PhotoFile.colour(file, overviewPx), Optional.of(file));
  }

  /** Closing the result closes the picture. */
  public static PhotoPixels of(Picture picture) {
    return new PhotoPixels(picture, Optional.empty());
  }

  Picture overview() {
    return overview;
  }

  public ImageSize size() {
    return overview.stored();
  }

  /** A new picture, for the caller to close. It is black where the photo has nothing. */
  Picture redraw(ImageSize size, UnaryOperator<Pixel> toPhoto) {
    PixelRegion source = size.bounds().densified(size.longSide() / 4.0).map(toPhoto);
    double step = Math.sqrt(source.area() / size.pixels());
    var needed = new Envelope(source.bounds());
    needed.expandBy(3 * Math.max(1, step));
    needed = needed.intersection(size().bounds().bounds());
    if (!(needed.getArea() >= 1 && Double.isFinite(step))) {
      return new Picture(Mat.zeros(size.height(), size.width(), overview.pixels().type()), size);
    }
    if (file.isEmpty() || overview.reduction() <= 1.3 * Math.max(1, step)) {
      return redrawn(overview, needed, step, size, toPhoto);
    }
    synchronized (this) {
      Block block = blockWith(needed, step);
      Homography toBlock = Homography.shift(-block.place().x, -block.place().y);
      needed.translate(-block.place().x, -block.place().y);
      return redrawn(block.picture(), needed, step, size, p -> toBlock.apply(toPhoto.apply(p)));
    }
  }

  private Block blockWith(Envelope needed, double step) {
    double finest = Math.max(1, step);
    var exact =
        new Rectangle(
            (int) needed.getMinX(),
            (int) needed.getMinY(),
            (int) needed.getWidth(),
            (int) needed.getHeight());
    for (Block block : blocks) {
      if (block.place().contains(exact) && block.picture().reduction() <= finest) {
        return block;
      }
    }
    if (blocks.size() == MOST_BLOCKS) {
      blocks.removeFirst().picture().close();
    }
    var usual =
        new Rectangle(
            exact.x / BLOCK_PX * BLOCK_PX,
            exact.y / BLOCK_PX * BLOCK_PX,
            3 * BLOCK_PX / 2,
            3 * BLOCK_PX / 2);
    Rectangle place =
        usual.union(exact).intersection(new Rectangle(size().width(), size().height()));
    int longSide = (int) Math.max(usual.width, Math.max(place.width, place.height) / finest);
    blocks.addLast(new Block(place, PhotoFile.colourWindow(file.orElseThrow(), place, longSide)));
    return blocks.getLast();
  }

  /** Averages down only the part that is needed, since sampling alone would alias the polyps. */
  private static Picture redrawn(
      Picture whole, Envelope needed, double step, ImageSize size, UnaryOperator<Pixel> toPhoto) {
    Window window = Window.of(whole, needed, step);
    Envelope shown = window.bounds();
    Rect crop = window.crop();
    UnaryOperator<Pixel> toPart =
        p -> {
          Pixel at = toPhoto.apply(p);
          return new Pixel(
              (at.x() - shown.getMinX()) * crop.width / shown.getWidth(),
              (at.y() - shown.getMinY()) * crop.height / shown.getHeight());
        };
    try (var mats = new MatScope()) {
      var part =
          new Picture(
              mats.own(whole.pixels().submat(crop)), new ImageSize(crop.width, crop.height));
      Picture reduced = Resampling.reduced(part, step / whole.reduction() / 1.2, mats);
      return new Picture(Resampling.redraw(reduced, size, toPart), size);
    }
  }

  @Override
  public synchronized void close() {
    overview.close();
    blocks.forEach(block -> block.picture().close());
  }
}
