package org.coralcensus.study.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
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
    // With a byte-order mark, the charset alone does not tell the order.
    boolean marked = charset.name().matches("UTF-(16|32)");
    Charset exact =
        marked
            ? Charset.forName(charset.name() + (before[0] == (byte) 0xff ? "LE" : "BE"))
            : charset;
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
}
