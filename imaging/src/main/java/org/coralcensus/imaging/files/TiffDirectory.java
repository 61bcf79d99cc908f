package org.coralcensus.imaging.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One directory of tags in a TIFF, a BigTIFF or an EXIF block. Values are read on demand. */
public final class TiffDirectory {
  private static final int[] BYTES_PER_TYPE = {
    0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8
  };
  private static final int RATIONAL = 5;
  private static final int MAX_VALUE_BYTES = 64 << 20;

  private record Entry(int type, long count, long position) {}

  private final Bytes bytes;
  private final ByteOrder order;
  private final int offsetBytes;
  private final Map<Integer, Entry> entries = new HashMap<>();

  private TiffDirectory(Bytes bytes, ByteOrder order, int offsetBytes, long start)
      throws IOException {
    this.bytes = bytes;
    this.order = order;
    this.offsetBytes = offsetBytes;
    int countBytes = offsetBytes == 8 ? 8 : 2;
    int entryBytes = 4 + 2 * offsetBytes;
    int count = (int) unsigned(read(start, countBytes), countBytes) & 0xffff;
    ByteBuffer table = read(start + countBytes, count * entryBytes);
    while (table.hasRemaining()) {
      int tag = (int) unsigned(table, 2);
      int type = (int) unsigned(table, 2);
      long values = unsigned(table, offsetBytes);
      long inline = start + countBytes + table.position();
      long pointer = unsigned(table, offsetBytes);
      if (type < BYTES_PER_TYPE.length && BYTES_PER_TYPE[type] > 0 && values > 0) {
        boolean fits = values <= offsetBytes / BYTES_PER_TYPE[type];
        entries.putIfAbsent(tag, new Entry(type, values, fits ? inline : pointer));
      }
    }
  }

  /** Whether the four bytes that start a file are those of a TIFF or a BigTIFF. */
  public static boolean isSignature(int start) {
    return start == 0x49492a00 || start == 0x4d4d002a || start == 0x49492b00 || start == 0x4d4d002b;
  }

  public static TiffDirectory first(Bytes bytes) throws IOException {
    if (!isSignature(bytes.read(0, 4).getInt())) {
      throw new IOException("no TIFF header");
    }
    ByteOrder order =
        bytes.read(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int offsetBytes = bytes.read(2, 2).order(order).getShort() == 43 ? 8 : 4;
    long start = unsigned(bytes.read(offsetBytes, offsetBytes).order(order), offsetBytes);
    return new TiffDirectory(bytes, order, offsetBytes, start);
  }

  public boolean isBig() {
    return offsetBytes == 8;
  }

  public boolean has(int tag) {
    return entries.containsKey(tag);
  }

  /** The directory that a tag points to. */
  public Optional<TiffDirectory> child(int tag) throws IOException {
    return has(tag)
        ? Optional.of(new TiffDirectory(bytes, order, offsetBytes, integer(tag, 0)))
        : Optional.empty();
  }

  /** A tag's value in the file's byte order; empty when the tag is absent. */
  public ByteBuffer value(int tag) throws IOException {
    Entry entry = entries.get(tag);
    if (entry == null) {
      return ByteBuffer.allocate(0);
    }
    if (entry.count > MAX_VALUE_BYTES / BYTES_PER_TYPE[entry.type]) {
      throw new IOException("tag " + tag + " is over the limit of 64 MB");
    }
    return read(entry.position, (int) entry.count * BYTES_PER_TYPE[entry.type]);
  }

  public long[] integers(int tag) throws IOException {
    Entry entry = entries.get(tag);
    if (entry == null) {
      return new long[0];
    }
    ByteBuffer value = value(tag);
    long[] integers = new long[(int) entry.count];
    Arrays.setAll(integers, i -> unsigned(value, BYTES_PER_TYPE[entry.type]));
    return integers;
  }

  public long integer(int tag, long otherwise) throws IOException {
    return has(tag) ? integers(tag)[0] : otherwise;
  }

  public OptionalDouble positiveFraction(int tag) throws IOException {
    Entry entry = entries.get(tag);
    if (entry == null || entry.type != RATIONAL) {
      return OptionalDouble.empty();
    }
    ByteBuffer value = value(tag);
    double fraction = (double) unsigned(value, 4) / unsigned(value, 4);
    return fraction > 0 && Double.isFinite(fraction)
        ? OptionalDouble.of(fraction)
        : OptionalDouble.empty();
  }

  public String text(int tag) throws IOException {
    String text = StandardCharsets.UTF_8.decode(value(tag)).toString();
    int end = text.indexOf('\0');
    return (end < 0 ? text : text.substring(0, end)).strip();
  }

  private ByteBuffer read(long offset, int length) throws IOException {
    return bytes.read(offset, length).order(order);
  }

  private static long unsigned(ByteBuffer from, int bytes) {
    return switch (bytes) {
      case 1 -> Byte.toUnsignedLong(from.get());
      case 2 -> Short.toUnsignedLong(from.getShort());
      case 4 -> Integer.toUnsignedLong(from.getInt());
      default -> from.getLong();
    };
  }
}
