package org.coralcensus.imaging.outline;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Set;
import org.coralcensus.imaging.geometry.PixelRegion;

/**
 * One ROI in ImageJ's binary form. Its decoder trusts the lengths in a file, and drops a name that
 * has been cut off, so they are checked here first.
 */
final class RoiBytes {
  private static final int SIGNATURE = 0x496f7574;
  private static final int HEADER_BYTES = 64;

  /** Polygon, rectangle (as a composite is stored too), oval, freehand and traced. */
  private static final Set<Integer> AREA_TYPES = Set.of(0, 1, 2, 7, 8);

  private RoiBytes() {}

  /** Decodes into the collector. {@code unnamed} is the name of a ROI that stores none. */
  static void decode(byte[] bytes, String id, String unnamed, DrawingCollector into) {
    int subtype =
        bytes.length < HEADER_BYTES ? 0 : ByteBuffer.wrap(bytes).getShort(RoiDecoder.SUBTYPE);
    if (subtype == RoiDecoder.TEXT || subtype == RoiDecoder.IMAGE) {
      into.skip(
          id,
          subtype == RoiDecoder.TEXT
              ? "it is a text label, not a shape"
              : "it is an image, not a shape");
    } else {
      into.add(id, () -> decode(bytes, id, unnamed));
    }
  }

  /** The number of vertices that the header states, or about that for a composite. */
  static long vertices(byte[] bytes) {
    if (bytes.length < HEADER_BYTES) {
      return 0;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    int listed = Short.toUnsignedInt(header.getShort(RoiDecoder.N_COORDINATES));
    int pathValues = header.getInt(RoiDecoder.SHAPE_ROI_SIZE);
    if (pathValues > 0) {
      return pathValues / 3;
    }
    // Types 1 to 3 are rectangle, oval and line, which keep other things in these places.
    int type = header.get(RoiDecoder.TYPE);
    return type >= 1 && type <= 3
        ? 0
        : listed > 0 ? listed : Math.max(0, header.getInt(RoiDecoder.SIZE));
  }

  /** By its header alone. */
  static boolean isArea(byte[] bytes) {
    return bytes.length >= HEADER_BYTES && AREA_TYPES.contains((int) bytes[RoiDecoder.TYPE]);
  }

  static byte[] encode(Drawing drawing) {
    Roi roi = Rois.toRoi(new Drawing(drawing.id(), drawing.name(), drawing.shape()));
    // ImageJ writes properties raw but reads them as a Java properties file.
    drawing
        .properties()
        .forEach(
            (key, value) ->
                roi.setProperty(
                    escaped(key, " :=#!"), escaped(value, "").replaceFirst("^ ", "\\\\ ")));
    return RoiEncoder.saveAsByteArray(roi);
  }

  private static Drawing decode(byte[] bytes, String id, String unnamed) {
    requireWhole(bytes);
    Roi roi;
    try {
      roi = new RoiDecoder(bytes, unnamed).getRoi();
    } catch (IOException | RuntimeException e) {
      throw new BadShapeException("is damaged (" + e.getMessage() + ")");
    }
    if (roi == null) {
      return new Drawing(id, unnamed, Shape.Area.of(PixelRegion.EMPTY));
    }
    Drawing drawing = Rois.toDrawing(id, roi).orElseThrow();
    int page = StackPages.of(roi);
    return page == 0 ? drawing : drawing.with(StackPages.PAGE, Integer.toString(page));
  }

  private static void requireWhole(byte[] bytes) {
    ByteBuffer roi = ByteBuffer.wrap(bytes);
    if (bytes.length >= 4 && roi.getInt(0) != SIGNATURE) {
      throw new BadShapeException("is not an ImageJ ROI");
    }
    long vertices = vertices(bytes);
    Rings.requireFewEnough(vertices);
    if (bytes.length < HEADER_BYTES + 4 * vertices) {
      throw new BadShapeException("is truncated");
    }
    long second = Integer.toUnsignedLong(roi.getInt(RoiDecoder.HEADER2_OFFSET));
    if (second > 0
        && (second + RoiDecoder.ROI_PROPS_LENGTH + 4 > bytes.length
            || textEnd(roi, (int) second + RoiDecoder.NAME_OFFSET) > bytes.length
            || textEnd(roi, (int) second + RoiDecoder.ROI_PROPS_OFFSET) > bytes.length)) {
      throw new BadShapeException("is truncated");
    }
  }

  /** Where a text ends, given the place of its offset, which its length follows. */
  private static long textEnd(ByteBuffer roi, int at) {
    return Integer.toUnsignedLong(roi.getInt(at)) + 2 * Integer.toUnsignedLong(roi.getInt(at + 4));
  }

  private static String escaped(String text, String alsoSpecial) {
    var escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '\\' || alsoSpecial.indexOf(c) >= 0) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
