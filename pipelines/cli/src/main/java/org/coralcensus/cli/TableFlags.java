package org.coralcensus.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coralcensus.tables.grid.TableOptions;
import org.coralcensus.tables.layout.LayoutOptions;
import picocli.CommandLine.Option;

/** The flags that settle how a table's text is read, for any command that reads one. */
final class TableFlags {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's encoding, such as windows-1250.")
  private List<String> encoding = new ArrayList<>();

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "The character between cells, or tab or space.")
  private List<String> separator = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where 1,234 could be either.")
  private List<String> decimal = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "The order in dates such as 01/02/2024.")
  private List<String> dateOrder = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  private List<String> sheet = new ArrayList<>();

  @Option(
      names = "--header-line",
      paramLabel = "N",
      description = "The line that names the columns.")
  private List<String> headerLine = new ArrayList<>();

  /** The values by flag. The last of several counts. */
  Map<String, List<String>> typed() {
    return Map.of(
        "encoding",
        encoding,
        "separator",
        separator,
        "decimal",
        decimal,
        "date-order",
        dateOrder,
        "sheet",
        sheet,
        "header-line",
        headerLine);
  }

  TableOptions options() {
    return LayoutOptions.from(typed()).table();
  }
}
