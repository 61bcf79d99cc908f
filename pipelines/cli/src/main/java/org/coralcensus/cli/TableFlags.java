package org.coralcensus.cli;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalInt;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.table.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a table's text is read, for any command that reads one. */
final class TableFlags {
  enum Decimal {
    POINT,
    COMMA
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's encoding, such as windows-1250.")
  private @Nullable Charset encoding;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "The character between cells, or tab or space.")
  private @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where 1,234 could be either.")
  private @Nullable Decimal decimal;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "The order in dates such as 01/02/2024.")
  private TableOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      description = "The line that names the columns.")
  private int headerLine;

  TableOptions options() {
    return new TableOptions(
        Optional.ofNullable(encoding),
        Optional.ofNullable(separator).map(TableFlags::character),
        Optional.ofNullable(decimal).map(mark -> mark == Decimal.POINT ? '.' : ','),
        Optional.ofNullable(dateOrder),
        Optional.ofNullable(sheet),
        headerLine > 0 ? OptionalInt.of(headerLine) : OptionalInt.empty());
  }

  private static char character(String name) {
    return switch (name) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1) {
          throw new InputException("--separator takes one character, or tab or space.");
        }
        yield name.charAt(0);
      }
    };
  }
}
