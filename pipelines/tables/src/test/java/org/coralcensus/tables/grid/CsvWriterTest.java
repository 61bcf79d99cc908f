package org.coralcensus.tables.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  private static Table table(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile("table", ".csv"), text);
    try {
      return Table.read(file);
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.strings()
        .withChars("=+-@'\",;|\t\n <>aZ1.é珊")
        .ofMaxLength(8)
        .map(String::strip)
        .list()
        .ofMinSize(1)
        .ofMaxSize(6);
  }

  /** Commons CSV stands in for the spreadsheet. */
  @Property(seed = "21", tries = 300)
  void anyNameStaysTextAndReadsBackUnchanged(@ForAll("names") List<String> names)
      throws IOException {
    var csv = new CsvWriter("n", "name", "area");
    names.forEach(name -> csv.row(1, name, 2.5));
    Table table = table(csv.text());

    assertThat(table.rows()).extracting(row -> row.text(table.require("name"))).isEqualTo(names);
    for (var record : CSVFormat.RFC4180.parse(new StringReader(csv.text()))) {
      assertThat(record.get(1))
          .satisfiesAnyOf(
              cell -> assertThat(cell).doesNotMatch("(?s)[-=+@].*"),
              cell -> assertThat(cell).matches("-[\\d.]+"));
    }
  }

  @Provide
  Arbitrary<CSVFormat> dialects() {
    return Arbitraries.of(',', ';', '\t')
        .flatMap(
            separator ->
                Arbitraries.of("\n", "\r", "\r\n")
                    .map(
                        ending ->
                            CSVFormat.RFC4180
                                .builder()
                                .setDelimiter(separator)
                                .setRecordSeparator(ending)
                                .get()));
  }

  @Property(seed = "22", tries = 300)
  void whatAnotherProgramWritesIsRead(
      @ForAll("names") List<String> names, @ForAll("dialects") CSVFormat dialect)
      throws IOException {
    List<String> plain = names.stream().map(name -> "c" + name).toList();
    var text = new StringWriter();
    try (var printer = new CSVPrinter(text, dialect)) {
      printer.printRecord("n", "name", "area");
      for (String name : plain) {
        printer.printRecord(1, name, 2.5);
      }
    }
    Table table = table(text.toString());
    assertThat(table.rows()).extracting(row -> row.text(table.require("name"))).isEqualTo(plain);
  }

  @Property(seed = "23")
  void anyNumberReadsBackExactly(@ForAll long bits) throws IOException {
    double value = Double.longBitsToDouble(bits);
    Table table = table(new CsvWriter("id", "x").row("a", value).text());
    assertThat(Double.valueOf(table.rows().get(0).number(table.require("x"))))
        .isEqualTo(Double.valueOf(Double.isFinite(value) ? value + 0.0 : Double.NaN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void outputIgnoresTheLocale(String tag) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      String text =
          new CsvWriter("ID", "b", "c", "d", "e")
              .row(
                  Numbers.fixed(-1234.5, 2),
                  Numbers.significant(0.000123456, 3),
                  TableDate.Precision.DAY,
                  LocalDate.of(2013, 5, 4),
                  Double.NaN)
              .text();
      assertThat(text).isEqualTo("ID,b,c,d,e\n-1234.50,0.000123,day,2013-05-04,\n");
      assertThat(table(text).column("id").isPresent()).isTrue();
    } finally {
      Locale.setDefault(usual);
    }
  }
}
