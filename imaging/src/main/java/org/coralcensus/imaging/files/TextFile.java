package org.coralcensus.imaging.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/**
 * A text file and its encoding. A byte-order mark decides; then the user's word; then the bytes.
 *
 * @param assumed whether the file is in some legacy code page, of which {@code charset} is only the
 *     likeliest
 */
public record TextFile(Path path, Charset charset, boolean assumed) {
  private static final int SAMPLE_BYTES = 1 << 16;

  /** A choice: western European words hardly ever have four accented letters in a row. */
  private static final int GARBLED_RUN = 4;

  public static TextFile of(Path path) {
    return of(path, Optional.empty());
  }

  public static TextFile of(Path path, Optional<Charset> stated) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(SAMPLE_BYTES);
      Optional<Charset> known = marked(start).or(() -> stated).or(() -> wide(start));
      if (known.isPresent()) {
        return new TextFile(path, known.get(), false);
      }
      var utf8 = new TextFile(path, StandardCharsets.UTF_8, false);
      return utf8.decodes()
          ? utf8
          : new TextFile(path, isMostlyUtf8(start) ? MendedUtf8.CHARSET : codePage(start), true);
    } catch (IOException e) {
      throw FileNames.unreadable(path, e);
    }
  }

  /** The first characters of a file, for telling its kind. Empty if it cannot be read. */
  public static String startOf(Path path, int bytes) {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1).replace("\0", "");
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** The text after any byte-order mark. Reading throws on bytes that the encoding lacks. */
  public BufferedReader open() throws IOException {
    var reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(path), charset.newDecoder()), SAMPLE_BYTES);
    try {
      do {
        reader.mark(1);
      } while (reader.read() == '\uFEFF');
      reader.reset();
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** Whether the guessed code page gives words of nothing but accents, as other scripts do. */
  public boolean looksGarbled() throws IOException {
    if (!assumed || charset.equals(MendedUtf8.CHARSET)) {
      return false;
    }
    try (Reader reader = open()) {
      int run = 0;
      for (int c = reader.read(); c >= 0 && run < GARBLED_RUN; c = reader.read()) {
        run = c > '~' ? run + 1 : 0;
      }
      return run == GARBLED_RUN;
    }
  }

  private static boolean isMostlyUtf8(byte[] start) {
    String text = new String(start, StandardCharsets.UTF_8);
    long strays = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c > '~').count() >= 2 * Math.max(1, strays);
  }

  private boolean decodes() throws IOException {
    try (Reader reader = open()) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Optional<Charset> marked(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return hex.startsWith("efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
  }

  /** In UTF-16, every other byte of digits and separators is zero. */
  private static Optional<Charset> wide(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= start.length / 8 || Math.min(zeros[0], zeros[1]) > most / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** Excel on old Macs ends lines with a bare return, and keeps accents where Windows has none. */
  private static Charset codePage(byte[] start) {
    int macAccents = 0;
    int others = 0;
    boolean lineFeed = false;
    for (byte b : start) {
      lineFeed |= b == '\n';
      macAccents += b < (byte) 0xa0 ? 1 : 0;
      others += b < 0 && b >= (byte) 0xa0 ? 1 : 0;
    }
    boolean mac = !lineFeed && macAccents > others && Charset.isSupported("x-MacRoman");
    return Charset.forName(mac ? "x-MacRoman" : "windows-1252");
  }
}
