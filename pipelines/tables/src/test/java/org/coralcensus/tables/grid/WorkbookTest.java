package org.coralcensus.tables.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written cell by cell, as ECMA-376 allows. 2013-05-04 is day 39936 from 1904. */
class WorkbookTest {
  @TempDir Path folder;

  private Table read(String settings, String rows, String merges) throws IOException {
    Path file = folder.resolve("t.xlsx");
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Type='x/worksheet' Target='/xl/worksheets/1.xml'/><Relationship Id='f' Type='x/styles' Target='styles.xml'/></Relationships>",
            "xl/workbook.xml",
                "<workbook xmlns:r='r'>"
                    + settings
                    + "<sheets><sheet name='S' r:id='s'/></sheets></workbook>",
            "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/worksheets/1.xml",
                "<worksheet><sheetData><row>"
                    + rows.replace(" / ", "</row><row>")
                    + "</row></sheetData>"
                    + merges
                    + "</worksheet>");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return Table.read(file);
  }

  private static String texts(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining());
  }

  private String cell(String settings, String cell) throws IOException {
    Table table = read(settings, texts("id", "value") + " / " + texts("a") + cell, "");
    return table.rows().get(0).text(table.column("value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<workbookPr date1904='1'/>|<c s='1'><v>39936</v></c>|2013-05-04",
        "<workbookPr date1904='true'/>|<c s='1'><f>A1+1</f><v>39936</v></c>|2013-05-04",
        "<workbookPr date1904='0'/>|<c s='1'><v>41398.5</v></c>|2013-05-04",
        "<workbookPr/>|<c t='d' s='1'><v>2013-05-04T10:00:00Z</v></c>|2013-05-04",
        "<workbookPr/>|<c t='inlineStr'><is><t>Porites_x000D_</t></is></c>|Porites",
        "<workbookPr/>|<c t='inlineStr'><is><t>_x005F_x000D_</t></is></c>|_x000D_",
        "<workbookPr/>|<c t='inlineStr'><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>|ab",
        "<workbookPr/>|<c><f>A1-A1</f><v>0</v></c>|0",
        "<workbookPr/>|<c t='str'><f>A1</f><v/></c>|\"\""
      })
  void cellsAreWhatASpreadsheetShows(String settings, String cell, String shown)
      throws IOException {
    assertThat(cell(settings, cell)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<c><f>A2*2</f></c>", "<c><f>A2*2</f><v/></c>", "<c><f>A2*2</f><v>0</v></c>"})
  void uncalculatedFormulaIsRefusedOnlyWhereItIsUsed(String formula) throws IOException {
    Table table =
        read(
            "<calcPr fullCalcOnLoad='1'/>",
            texts("id", "value") + " / " + texts("a") + formula,
            "");
    Row row = table.rows().get(0);
    assertThat(row.text(table.column("id"))).isEqualTo("a");
    assertThatThrownBy(() -> row.number(table.column("value")))
        .hasMessageContainingAll("line 2, column value", "never been calculated", "save it");
  }

  @Test
  void mergedCellsFillTheirRowsButATitleStaysATitle() throws IOException {
    Table table =
        read(
            "",
            String.join(
                " / ",
                texts("Survey"),
                texts("plot", "one", "two"),
                texts("Q1", "1", "2"),
                texts("", "lost")),
            "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='A3:A4'/><mergeCell ref='B4:C4'/></mergeCells>");
    assertThat(table.rows())
        .extracting(row -> row.text(table.column("plot")) + " " + row.text(table.column("two")))
        .containsExactly("Q1 2", "Q1 lost");
  }
}
