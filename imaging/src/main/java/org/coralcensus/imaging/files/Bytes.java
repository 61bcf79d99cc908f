package org.coralcensus.imaging.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Random access to the bytes of a file. */
@FunctionalInterface
public interface Bytes {
  /** Big-endian and exactly as long as asked. Throws {@link EOFException} past the end. */
  ByteBuffer read(long offset, int length) throws IOException;

  static Bytes of(FileChannel file) throws IOException {
    long size = file.size();
    return (offset, length) -> {
      requireWithin(size, offset, length);
      ByteBuffer bytes = ByteBuffer.allocate(length);
      while (bytes.hasRemaining()) {
        if (file.read(bytes, offset + bytes.position()) < 0) {
          throw new EOFException();
        }
      }
      return bytes.flip();
    };
  }

  private static void requireWithin(long size, long offset, int length) throws EOFException {
    if (offset < 0 || length < 0 || offset > size - length) {
      throw new EOFException();
    }
  }
}
