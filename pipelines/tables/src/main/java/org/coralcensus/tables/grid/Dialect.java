package org.coralcensus.tables.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;

/** How a text table is written, so that rows can be added in its own manner. */
record Dialect(Charset charset, char separator) {
  /** Keeps every byte that is there. */
  void append(Path file, List<List<String>> rows) throws IOException {
    byte[] before = Files.readAllBytes(file);
    String text = new String(before, charset);
    String ending = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    var added = new StringBuilder(text.endsWith("\n") || text.endsWith("\r") ? "" : ending);
    for (List<String> row : rows) {
      added
          .append(
              row.stream()
                  .map(CsvWriter::cell)
                  .map(cell -> separator == ' ' && !cell.startsWith("\"") ? '"' + cell + '"' : cell)
                  .collect(Collectors.joining(String.valueOf(separator))))
          .append(ending);
    }
    Charset exact = exactFor(before);
    try {
      ByteBuffer more = exact.newEncoder().encode(CharBuffer.wrap(added));
      AtomicFile.write(
          file,
          ByteBuffer.allocate(before.length + more.remaining()).put(before).put(more).array());
    } catch (CharacterCodingException e) {
      throw new InputException(
              file, "its code page lacks letters of the new rows", "Save it as UTF-8 CSV")
          .because(e);
    }
  }

  /** Lines count from 1. The others keep their bytes, whatever the code page. */
  void removeLines(Path file, BitSet dropped) throws IOException {
    byte[] before = Files.readAllBytes(file);
    Charset lossless =
        charset.name().matches("UTF-(16|32).*") ? exactFor(before) : StandardCharsets.ISO_8859_1;
    String[] lines = new String(before, lossless).split("(?<=\\n)|(?<=\\r)(?!\\n)", -1);
    String kept =
        IntStream.range(0, lines.length)
            .filter(i -> !dropped.get(i + 1))
            .mapToObj(i -> lines[i])
            .collect(Collectors.joining());
    AtomicFile.write(file, kept.getBytes(lossless));
  }

  /** With a byte-order mark, the charset alone does not tell the order. */
  private Charset exactFor(byte[] content) {
    return charset.name().matches("UTF-(16|32)")
        ? Charset.forName(charset.name() + (content[0] == (byte) 0xff ? "LE" : "BE"))
        : charset;
  }
}
