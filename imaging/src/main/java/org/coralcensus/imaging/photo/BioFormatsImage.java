package org.coralcensus.imaging.photo;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/**
 * The first image of a file that Bio-Formats has open. Every call by reflection is here, and all
 * are of {@code loci.formats.IFormatReader}.
 */
final class BioFormatsImage implements AutoCloseable {
  /** In the order of Bio-Formats' own numbers. Single bits come unpacked, a byte each. */
  private enum Sample {
    INT8,
    UINT8,
    INT16,
    UINT16,
    INT32,
    UINT32,
    FLOAT,
    DOUBLE,
    BIT
  }

  private final Class<?> api;
  private final Object reader;

  /** Palette images come as their colours. */
  BioFormatsImage(ClassLoader library) throws IOException {
    try {
      api = library.loadClass("loci.formats.IFormatReader");
      reader =
          library
              .loadClass("loci.formats.ChannelFiller")
              .getConstructor(api)
              .newInstance(
                  library.loadClass("loci.formats.ImageReader").getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IOException("its jars are incomplete: " + e, e);
    }
  }

  /** Numbered neighbours are other photos, and must not be taken for parts of this one. */
  void open(Path file) throws IOException {
    call("setGroupFiles", false);
    call("setId", file.toAbsolutePath().toString());
  }

  ImageSize size() throws IOException {
    return new ImageSize(number("getSizeX"), number("getSizeY"));
  }

  String format() throws IOException {
    return String.valueOf(call("getFormat"));
  }

  boolean isThumbnail() throws IOException {
    return holds("isThumbnailSeries");
  }

  /** Some rows, as grey or as red, green and blue: bytes or, when they are deeper, floats. */
  Mat rows(int top, int rows, MatScope scope) throws IOException {
    int width = size().width();
    int perPlane = number("getRGBChannelCount");
    int channels = number("getSizeC") >= 3 ? 3 : 1;
    Sample sample = Sample.values()[number("getPixelType")];
    boolean interleaved = holds("isInterleaved");
    ByteOrder order = holds("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int pixels = width * rows;
    float[] values = new float[pixels * channels];
    ByteBuffer plane = ByteBuffer.allocate(0);
    for (int channel = 0; channel < channels; channel++) {
      int within = channel % perPlane;
      if (within == 0) {
        int index = number("getIndex", 0, channel / perPlane, 0);
        plane =
            ByteBuffer.wrap((byte[]) call("openBytes", index, 0, top, width, rows)).order(order);
      }
      for (int i = 0; i < pixels; i++) {
        values[i * channels + channel] =
            PixelConversion.real(
                value(plane, interleaved ? i * perPlane + within : within * pixels + i, sample));
      }
    }
    Mat mat = scope.own(new Mat(rows, width, CvType.CV_32FC(channels)));
    mat.put(0, 0, values);
    if (sample == Sample.UINT8) {
      mat.convertTo(mat, CvType.CV_8U);
    }
    return mat;
  }

  @Override
  public void close() throws IOException {
    call("close");
  }

  private static float value(ByteBuffer plane, int index, Sample sample) {
    return switch (sample) {
      case INT8 -> plane.get(index);
      case UINT8, BIT -> Byte.toUnsignedInt(plane.get(index));
      case INT16 -> plane.getShort(2 * index);
      case UINT16 -> Short.toUnsignedInt(plane.getShort(2 * index));
      case INT32 -> (float) plane.getInt(4 * index);
      case UINT32 -> (float) Integer.toUnsignedLong(plane.getInt(4 * index));
      case FLOAT -> plane.getFloat(4 * index);
      case DOUBLE -> (float) plane.getDouble(8 * index);
    };
  }

  private int number(String method, Object... arguments) throws IOException {
    return (Integer) call(method, arguments);
  }

  private boolean holds(String method) throws IOException {
    return (Boolean) call(method);
  }

  private Object call(String method, Object... arguments) throws IOException {
    Class<?>[] types =
        Arrays.stream(arguments)
            .map(
                given ->
                    given instanceof Integer
                        ? int.class
                        : given instanceof Boolean ? boolean.class : String.class)
            .toArray(Class<?>[]::new);
    try {
      return Objects.requireNonNullElse(api.getMethod(method, types).invoke(reader, arguments), "");
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof OutOfMemoryError full) {
        throw full;
      }
      throw new IOException(
          Objects.toString(cause.getMessage(), cause.getClass().getSimpleName()), e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IOException("this version lacks " + method, e);
    }
  }
}
