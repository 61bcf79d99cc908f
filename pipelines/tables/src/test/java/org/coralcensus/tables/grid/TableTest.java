package org.coralcensus.tables.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.TableOptions.DateOrder;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  private static List<Double> numbers(Table table, String column) {
    return table.rows().stream().map(row -> row.number(table.require(column))).toList();
  }

  private static List<String> dates(Table table) {
    return table.rows().stream()
        .map(row -> row.date(table.require("date")).orElseThrow().day().toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,area\na,1.5\nb,1234.25\n",
        "ID ; Area \r\na;1,5\r\nb;1.234,25",
        "id\tarea\ra\t1.5\rb\t1 234.25\r",
        "sep=;\nid;area\na;1.5\nb;1234.25\n",
        "\"id\", \"area\"\n\"a\", \"1,5\"\n\"b\", \"1234,25\"\n",
        "Reef survey\n\nid,area\n\na,1.5\n,\nb,\"1,234.25\"\n\n",
        "Reef survey,,\nSite:,North,\nid,area,note\na,1.5,x\nb,1234.25,y\n",
        "Reef survey, 2013\nid,area,note\na,1.5,x\nb,1234.25,y\n",
        "# saved by R, version 4\nid,area\na,1.5\nb,1.23425e3\n",
        "\"id\" \"area\"\n\"1\" \"a\" 1.5\n\"2\" \"b\" 1234.25\n",
        "id,area\na,1.5\nid,area\nb,1234.25\n",
        "id,area,\na,1.5,\nb,1234.25,\n",
        "id,area\na,1.5,\nb,1234.25,\n",
        "area\n1,5\n1234,25\n",
        "Sizes of the colonies\narea\n1.5\n1234.25\n"
      })
  void everySpellingGivesTheSameNumbers(String text) throws IOException {
    assertThat(numbers(Table.read(saved(text)), "area")).containsExactly(1.5, 1234.25);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false",
    "x-MacRoman,false"
  })
  void encodingIsFound(String encoding, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            (marked ? "\ufeff" : "") + "site,n\rRéunion,1\r",
            Charset.forName(encoding));
    Table table = Table.read(file);
    assertThat(table.rows().get(0).text(table.require("site"))).isEqualTo("Réunion");
    assertThat(String.join(" ", table.notes()).contains("--encoding"))
        .isEqualTo(!encoding.startsWith("UTF"));
  }

  @Test
  void strayByteDoesNotGarbleTheRestOfUtf8() throws IOException {
    Path file = saved("site,n\nRéunion,1\n");
    Files.writeString(file, "Curaçao,2\n", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
    Table table = Table.read(file);
    assertThat(table.rows())
        .extracting(row -> row.text(table.require("site")))
        .containsExactly("Réunion", "Curaçao");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "n/a", "#N/A", "NaN", "null", "-", ".", "?"})
  void cousinsOfNaAreMissing(String cell) throws IOException {
    assertThat(numbers(Table.read(saved("id,area\na," + cell)), "area").get(0)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"12 cm", "1.2.3", "Inf", "1e999", "0x10", "1d", "#DIV/0!"})
  void badNumberNamesItsLineAndColumn(String cell) throws IOException {
    Table table = Table.read(saved("id,area\n\"a\nb\",1\n\nc," + cell));
    assertThatThrownBy(() -> numbers(table, "area"))
        .hasMessageContaining("line 5, column area: \"" + cell + "\" is not a number");
  }

  @Test
  void thousandsAreSettledByOtherCellsOrByTheUser() throws IOException {
    assertThat(numbers(Table.read(saved("id\tarea\na\t1,234\nb\t0,5")), "area"))
        .containsExactly(1.234, 0.5);
    assertThat(numbers(Table.read(saved("id\tarea\na\t1,234\nb\t0.5")), "area"))
        .containsExactly(1234.0, 0.5);
    Path doubtful = saved("id\tarea\na\t1,234\nb\t12");
    assertThatThrownBy(() -> numbers(Table.read(doubtful), "area"))
        .hasMessageContaining("--decimal");
    assertThat(numbers(Table.read(doubtful, TableOptions.DETECT.withDecimalMark('.')), "area"))
        .containsExactly(1234.0, 12.0);
  }

  /** Excel counts 39426 for 10 December 2007. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2007-12-10",
        "2007/12/10 14:30",
        "2007-12-10T23:59:00+11:00",
        "2007:12:10 08:00:00",
        "20071210",
        "10-Dec-07",
        "10dec07",
        "December 10, 2007",
        "Mon 10th Dec 2007",
        "10. Dezember 2007",
        "10 déc. 2007",
        "39426",
        "39426.75"
      })
  void datesInCommonSpellings(String cell) throws IOException {
    assertThat(dates(Table.read(saved("id\tdate\na\t" + cell)))).containsExactly("2007-12-10");
  }

  @Test
  void dayAndMonthAreNeverGuessed() throws IOException {
    assertThat(dates(Table.read(saved("id,date\na,1/2/2014\nb,5/18/2014"))))
        .containsExactly("2014-01-02", "2014-05-18");
    assertThat(dates(Table.read(saved("id,date\na,1.2.69\nb,18.5.14"))))
        .containsExactly("1969-02-01", "2014-05-18");
    Path doubtful = saved("id,date\na,1/2/2014\nb,3/3/2014");
    assertThatThrownBy(() -> dates(Table.read(doubtful)))
        .hasMessageContainingAll("line 2", "--date-order");
    assertThat(dates(Table.read(doubtful, TableOptions.DETECT.withDateOrder(DateOrder.DMY))))
        .containsExactly("2014-02-01", "2014-03-03");
  }

  @Test
  void cellsOutOfPlaceAreNeverRead() throws IOException {
    assertThatThrownBy(() -> numbers(Table.read(saved("id,area\n1,1,5\n2,2,5")), "area"))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> numbers(Table.read(saved("id,area\na,1\nb,2,5\nc,3")), "area"))
        .hasMessageContainingAll("line 3", "more cells");
    assertThatThrownBy(() -> Table.read(saved("id,area\n\"a,1\nb,2")))
        .hasMessageContainingAll("line 2", "quote");
  }

  @Test
  void missingColumnSuggestsTheNearest() throws IOException {
    Table table = Table.read(saved("id,aera,n,n\na,1,2,3"));
    assertThatThrownBy(() -> table.require("area")).hasMessageContaining("nearest is \"aera\"");
    assertThatThrownBy(() -> table.column("n")).hasMessageContaining("columns 3 and 4");
  }

  @Test
  void tooManyRowsOrColumnsAreRefused() {
    assertThatThrownBy(() -> Table.read(saved("1\n".repeat(2_000_003))))
        .hasMessageContaining("2 million rows");
    assertThatThrownBy(() -> Table.read(saved("a,".repeat(6000))))
        .hasMessageContaining("5,000 columns");
  }

  private byte[] workbook() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Collected by divers");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "Reef survey");
      sheet.value(2, 0, "Date");
      sheet.value(2, 1, "Area");
      sheet.value(3, 0, LocalDate.of(2014, 2, 1));
      sheet.style(3, 0).format("dd/mm/yyyy").set();
      sheet.value(3, 1, 1.234);
      sheet.value(4, 0, "2015-02-01");
      sheet.value(4, 1, "2,5");
    }
    return bytes.toByteArray();
  }

  @Test
  void workbookIsReadFromItsFirstTable() throws IOException {
    Table table = Table.read(Files.write(folder.resolve("a.xlsx"), workbook()));
    assertThat(dates(table)).containsExactly("2014-02-01", "2015-02-01");
    assertThat(numbers(table, "area")).containsExactly(1.234, 2.5);
    assertThat(table.rows().get(0).line()).isEqualTo(4);
  }

  @Test
  void workbookLoadsNothingExternal() throws IOException {
    String doctype = "<!DOCTYPE sst [<!ENTITY x SYSTEM \"" + saved("private").toUri() + "\">]><sst";
    Path file = folder.resolve("a.xlsx");
    try (var in = new ZipFile(Files.write(folder.resolve("b.xlsx"), workbook()).toFile());
        var out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.write(
            xml.replace("<sst", doctype)
                .replace(">Area<", ">&x;<")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThatThrownBy(() -> Table.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }
}
