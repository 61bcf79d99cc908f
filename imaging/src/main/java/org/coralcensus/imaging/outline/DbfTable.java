package org.coralcensus.imaging.outline;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.Siblings;
import org.jspecify.annotations.Nullable;

/** A shapefile's attributes. */
final class DbfTable {
  private static final int LANGUAGE_BYTE = 29;

  /** Esri's marks for "unstated" and for "whatever this computer uses". */
  private static final Set<Integer> NO_LANGUAGE = Set.of(0, 0x57);

  private DbfTable() {}

  /** One entry for each shape, which is empty if the shape was deleted. */
  static List<Optional<Map<String, String>>> read(Path file) throws IOException {
    Optional<Charset> stated = statedCharset(file);
    List<Optional<Map<String, String>>> rows = new ArrayList<>();
    try (var in = new BufferedInputStream(Files.newInputStream(file));
        var reader = new DBFReader(in, StandardCharsets.ISO_8859_1, true)) {
      for (Object[] cells = reader.nextRecord(); cells != null; cells = reader.nextRecord()) {
        Map<String, String> row = new TreeMap<>();
        // The library puts the mark of deletion first.
        for (int i = 1; i < cells.length; i++) {
          String text = decoded(text(cells[i]), stated).replace('\0', ' ').strip();
          if (!text.isEmpty()) {
            row.put(decoded(reader.getField(i).getName(), stated), text);
          }
        }
        rows.add(Boolean.TRUE.equals(cells[0]) ? Optional.empty() : Optional.of(row));
      }
    } catch (DBFException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw new InputException(file, "is truncated or damaged", "Export the layer again")
          .because(e);
    }
    return rows;
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Date day) {
      return day.toInstant().atZone(ZoneId.systemDefault()).toLocalDate().toString();
    }
    return cell instanceof BigDecimal number
        ? number.stripTrailingZeros().toPlainString()
        : Objects.toString(cell, "");
  }

  /** Text of no stated code page is UTF-8 if it can be, and otherwise Western European. */
  private static String decoded(String latin1, Optional<Charset> stated) {
    byte[] bytes = latin1.getBytes(StandardCharsets.ISO_8859_1);
    String text = new String(bytes, stated.orElse(StandardCharsets.UTF_8));
    return text.contains("\uFFFD") && stated.isEmpty()
        ? new String(bytes, Charset.forName("windows-1252"))
        : text;
  }

  /** By the .cpg file, or else by the language that the table's header names. */
  private static Optional<Charset> statedCharset(Path file) throws IOException {
    Optional<Path> cpg = Siblings.withExtension(file, "cpg");
    String name =
        cpg.isEmpty()
            ? ""
            : new String(start(cpg.get()), StandardCharsets.ISO_8859_1)
                .replaceAll("[^!-~]|ANSI|OEM", "");
    if (name.isEmpty() || name.equalsIgnoreCase("system")) {
      byte[] header = start(file);
      int language = header.length > LANGUAGE_BYTE ? Byte.toUnsignedInt(header[LANGUAGE_BYTE]) : 0;
      return NO_LANGUAGE.contains(language)
          ? Optional.empty()
          : Optional.ofNullable(DBFCharsetHelper.getCharsetByByte(language));
    }
    try {
      return Optional.of(
          Charset.forName(
              name.replaceFirst("^65001$", "UTF-8")
                  .replaceFirst("^8859-?", "ISO-8859-")
                  .replaceFirst("(?i)^(?:cp)?(9[345]\\d|874)$", "MS$1")
                  .replaceFirst("^\\d+$", "cp$0")));
    } catch (IllegalArgumentException e) {
      throw new InputException(
              cpg.orElseThrow(),
              "names the unknown code page " + name,
              "Export the layer again, as UTF-8")
          .because(e);
    }
  }

  private static byte[] start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(64);
    }
  }
}
