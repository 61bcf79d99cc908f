package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.coralcensus.imports.convert.TidyTables;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.layout.CensusTable;
import org.coralcensus.tables.layout.LayoutOptions;
import org.coralcensus.tables.layout.SizeList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The commands that print anyone's table as tidy CSV, and say on standard error how it was read.
 */
@SuppressWarnings("NullAway.Init")
abstract class ImportTables implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private LayoutFlags flags;

  abstract CsvWriter read(LayoutOptions options, Consumer<String> account);

  @Override
  public void run() {
    spec.commandLine()
        .getOut()
        .print(read(flags.options(), spec.commandLine().getErr()::println).text());
  }

  @Command(
      name = "table",
      description = "Print a census table as the transitions that the models see.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus import table field-sheet.xlsx > transitions.csv",
        "  coralcensus import table heights.csv --column size=H --unit cm --by site"
      })
  static final class Census extends ImportTables {
    @Parameters(paramLabel = "TABLE", description = "CSV, TSV or xlsx, in any layout.")
    private Path file;

    @Override
    CsvWriter read(LayoutOptions options, Consumer<String> account) {
      CensusTable table = CensusTable.read(file, options);
      table.sentences().forEach(account);
      return TidyTables.transitions(table);
    }
  }

  @Command(
      name = "sizes",
      description = "Print the sizes in tables or ImageJ Results as one list.",
      footerHeading = "%nExample:%n",
      footer = "  coralcensus import sizes ImageJ_Output --scale-length 10cm > sizes.csv")
  static final class Sizes extends ImportTables {
    @Parameters(
        paramLabel = "FILE_OR_FOLDER",
        arity = "1..*",
        description = "Tables, or folders of them.")
    private List<Path> paths;

    @Override
    CsvWriter read(LayoutOptions options, Consumer<String> account) {
      SizeList sizes = SizeList.read(paths, options);
      sizes.account().forEach(account);
      return TidyTables.sizes(sizes);
    }
  }
}
