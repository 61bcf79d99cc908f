package org.coralcensus.tables.grid;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.TextFile;

/** Reads a table from text, finding its encoding and separator. */
final class TextTable {
  static final String CODE_PAGE_DOUBT =
      "The file does not state its code page. If accents look wrong, give --encoding, as in --encoding windows-1250.";

  /** In order of preference: where both fit, commas are decimal. */
  private static final String SEPARATORS = "\t;|,";

  private static final char NONE = '\uffff';
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?");

  private TextTable() {}

  static Table read(Path file, TableOptions options, boolean headed) throws IOException {
    Limits.require(file, 0, 0, Files.size(file));
    TextFile text = TextFile.of(file, options.encoding());
    try {

      Optional<Character> hint = hint(text);
      Optional<Character> stated = options.separator().or(() -> hint);
      char separator = stated.isPresent() ? stated.get() : separator(text, headed);
      var builder =
          new TableBuilder(file, options, Optional.of(new Dialect(text.charset(), separator)));
      builder.note("Read as " + text.charset().name() + " text" + describe(separator) + ".");
      if (text.assumed()) {
        builder.note(CODE_PAGE_DOUBT);
      }
      try (Reader reader = text.open()) {
        Lines records = new SeparatedLines(file, reader, separator);
        if (hint.isPresent()) {
          records.next();
        }
        return builder.build(records, headed, UnaryOperator.identity());
      }
    } catch (CharacterCodingException e) {
      throw new InputException(
              file,
              "is not text in " + text.charset().name(),
              "Save the table as UTF-8 CSV or xlsx, or give --encoding")
          .because(e);
    }
  }

  private static Optional<Character> hint(TextFile text) throws IOException {
    char[] start = new char[16];
    try (Reader reader = text.open()) {
      String first =
          new String(start, 0, Math.max(0, reader.read(start))).lines().findFirst().orElse("");
      Matcher hint = EXCEL_HINT.matcher(first);
      return hint.matches() ? Optional.of(hint.group(1).charAt(0)) : Optional.empty();
    }
  }

  private static char separator(TextFile text, boolean headed) throws IOException {
    char best = NONE;
    double bestFit = 0;
    InputException fault = null;
    for (char candidate : (SEPARATORS + ' ').toCharArray()) {
      if (candidate == ' ' && (best != NONE || fault != null)) {
        break;
      }
      try (Reader reader = text.open()) {
        List<SourceLine> sample =
            new SeparatedLines(text.path(), reader, candidate).take(HeaderFinder.SAMPLE_LINES);
        double fit = fit(sample, candidate, headed);
        if (fit > bestFit) {
          best = candidate;
          bestFit = fit;
        }
      } catch (InputException misfit) {
        fault = misfit;
      }
    }
    if (best == NONE && fault != null) {
      throw fault;
    }
    return best;
  }

  /** The number of lines that a separator splits as it does the header, or nearly. */
  private static double fit(List<SourceLine> sample, char separator, boolean headed) {
    if (sample.isEmpty()) {
      return 0;
    }
    int start = headed ? HeaderFinder.find(sample) : 0;
    List<String> header = sample.get(start).cells();
    List<SourceLine> table = sample.subList(start, sample.size());
    boolean named =
        !headed || header.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter));
    boolean split =
        table.stream().filter(line -> line.cells().size() > 1).count() * 2 > table.size();
    // Spaces are in titles and names too, so only rows of numbers show that they separate.
    boolean proven =
        separator != ' ' || (table.size() > 1 && !table.get(table.size() - 1).isAllWords());
    if (header.size() < 2 || !named || !split || !proven) {
      return 0;
    }
    return table.stream()
        .mapToInt(line -> line.cells().size())
        .mapToDouble(size -> size == header.size() ? 1 : size > 1 ? 0.5 : 0)
        .sum();
  }

  private static String describe(char separator) {
    return switch (separator) {
      case NONE -> " of one column";
      case ',' -> " separated by commas";
      case ';' -> " separated by semicolons";
      case '\t' -> " separated by tabs";
      case ' ' -> " separated by spaces";
      default -> " separated by " + separator;
    };
  }
}
