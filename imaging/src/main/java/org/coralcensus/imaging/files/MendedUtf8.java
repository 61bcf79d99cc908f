package org.coralcensus.imaging.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 into which some Windows text was pasted. Bytes that are not UTF-8 are read as Windows-1252.
 */
final class MendedUtf8 extends Charset {
  static final Charset CHARSET = new MendedUtf8();

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private MendedUtf8() {
    super("UTF-8+windows-1252", null);
  }

  @Override
  public boolean contains(Charset other) {
    return StandardCharsets.UTF_8.contains(other);
  }

  @Override
  public CharsetEncoder newEncoder() {
    return StandardCharsets.UTF_8.newEncoder();
  }

  @Override
  public CharsetDecoder newDecoder() {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = utf8.decode(in, out, false);
        while (result.isError() && out.hasRemaining()) {
          out.put(new String(new byte[] {in.get()}, WINDOWS));
          result = utf8.decode(in, out, false);
        }
        return result.isError() ? CoderResult.OVERFLOW : result;
      }
    };
  }
}
