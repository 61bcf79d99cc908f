package org.coralcensus.imaging.photo;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStreamSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import org.coralcensus.imaging.files.Bytes;

/** The tags of one image in a TIFF, a BigTIFF or an EXIF block. An absent tag has no values. */
public record TiffPage(Directory tags) {
  /** Whether the four bytes that start a file are those of a TIFF or a BigTIFF. */
  static boolean isSignature(int start) {
    return start == 0x49492a00 || start == 0x4d4d002a || isBigSignature(start);
  }

  static boolean isBigSignature(int start) {
    return start == 0x49492b00 || start == 0x4d4d002b;
  }

  /** Every page of a file, or none if it is not a TIFF. */
  public static List<TiffPage> allIn(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() < 4 || !isSignature(Bytes.of(channel).read(0, 4).getInt())) {
        return List.of();
      }
    }
    try (var in = new BufferedFileImageInputStreamSpi().createInputStreamInstance(file.toFile())) {
      return read(in);
    }
  }

  static TiffPage ofExif(ByteBuffer block) throws IOException {
    byte[] bytes = new byte[block.limit()];
    block.get(0, bytes);
    try (var in = new ByteArrayImageInputStream(bytes)) {
      return read(in).get(0);
    }
  }

  private static List<TiffPage> read(ImageInputStream in) throws IOException {
    CompoundDirectory pages;
    try {
      pages = (CompoundDirectory) new TIFFReader().read(in);
    } catch (RuntimeException e) {
      throw new IOException("its tags cannot be read", e);
    }
    if (pages.directoryCount() == 0) {
      throw new EOFException();
    }
    return IntStream.range(0, pages.directoryCount())
        .mapToObj(i -> new TiffPage(pages.getDirectory(i)))
        .toList();
  }

  public boolean has(int tag) {
    return tags.getEntryById(tag) != null;
  }

  /** The tags that another tag points to. */
  Optional<TiffPage> child(int tag) throws IOException {
    return value(tag) instanceof Directory child
        ? Optional.of(new TiffPage(child))
        : Optional.empty();
  }

  public double[] numbers(int tag) throws IOException {
    Object value = value(tag);
    Object array = value.getClass().isArray() ? value : new Object[] {value};
    return IntStream.range(0, Array.getLength(array))
        .mapToDouble(
            i -> Array.get(array, i) instanceof Number number ? number.doubleValue() : Double.NaN)
        .toArray();
  }

  public double number(int tag, double otherwise) throws IOException {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : numbers[0];
  }

  public byte[] bytes(int tag) throws IOException {
    return value(tag) instanceof byte[] bytes ? bytes : new byte[0];
  }

  /** Up to the first zero byte, with its spaces. */
  public String text(int tag) throws IOException {
    Object value = value(tag);
    Object first = value instanceof String[] texts && texts.length > 0 ? texts[0] : value;
    return first instanceof String text ? text : "";
  }

  /** The library gives the exception as the value of a tag that lies past the file's end. */
  private Object value(int tag) throws IOException {
    Entry entry = tags.getEntryById(tag);
    if (entry != null && entry.getValue() instanceof IOException cutShort) {
      throw cutShort;
    }
    return entry == null ? new byte[0] : entry.getValue();
  }
}
