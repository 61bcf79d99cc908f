package org.coralcensus.tables.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/**
 * What all sheets of a workbook share.
 *
 * @param dateStyles the numbers of the styles that show a number as a date
 * @param from1904 whether dates count from 1904, as in old workbooks from a Mac
 * @param recalculates whether its writer asks for the formulas to be calculated on opening
 */
record WorkbookParts(
    ZipFile zip,
    List<Sheet> sheets,
    List<String> strings,
    BitSet dateStyles,
    boolean from1904,
    boolean recalculates) {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");

  /** The built-in formats that are dates, the East Asian ones included. */
  private static final Pattern DATE_FORMAT_IDS =
      Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-47-8]");

  record Sheet(String name, String path, boolean hidden) {}

  private record Relation(String id, String type, String path) {}

  static WorkbookParts of(ZipFile zip) throws IOException {
    String main = pathOf(relations(zip, ""), "/officeDocument").orElseThrow();
    List<Relation> relations = relations(zip, main);
    List<Sheet> sheets = new ArrayList<>();
    boolean from1904 = false;
    boolean recalculates = false;
    XmlTags xml = open(zip, main);
    for (String tag = xml.nextWithin(""); !tag.isEmpty(); tag = xml.nextWithin("")) {
      from1904 |= tag.equals("workbookPr") && xml.isTrue("date1904");
      recalculates |= tag.equals("calcPr") && xml.isTrue("fullCalcOnLoad");
      if (tag.equals("sheet")) {
        String path =
            relations.stream()
                .filter(relation -> relation.id.equals(xml.attribute("id")))
                .findFirst()
                .orElseThrow()
                .path;
        sheets.add(
            new Sheet(
                xml.attribute("name"), path, xml.attribute("state").matches("hidden|veryHidden")));
      }
    }
    Optional<String> strings =
        pathOf(relations, "/sharedStrings").filter(path -> zip.getEntry(path) != null);
    Optional<String> styles =
        pathOf(relations, "/styles").filter(path -> zip.getEntry(path) != null);
    return new WorkbookParts(
        zip,
        sheets,
        strings.isPresent() ? strings(open(zip, strings.get())) : List.of(),
        styles.isPresent() ? dateStyles(open(zip, styles.get())) : new BitSet(),
        from1904,
        recalculates);
  }

  /** The part is closed with the zip. */
  XmlTags open(String path) throws IOException {
    return open(zip, path);
  }

  private static XmlTags open(ZipFile zip, String path) throws IOException {
    return new XmlTags(
        zip.getInputStream(
            zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(path))
                .findFirst()
                .orElseThrow(() -> new IOException(path + " is missing"))));
  }

  private static List<Relation> relations(ZipFile zip, String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    XmlTags xml = open(zip, folder + "_rels/" + part.substring(folder.length()) + ".rels");
    List<Relation> relations = new ArrayList<>();
    while (xml.find("Relationship", "")) {
      String target = xml.attribute("Target");
      relations.add(
          new Relation(
              xml.attribute("Id"),
              xml.attribute("Type"),
              (target.startsWith("/") ? target.substring(1) : folder + target)
                  .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
    }
    return relations;
  }

  private static Optional<String> pathOf(List<Relation> relations, String type) {
    return relations.stream()
        .filter(relation -> relation.type.endsWith(type))
        .map(Relation::path)
        .findFirst();
  }

  private static List<String> strings(XmlTags xml) throws IOException {
    List<String> strings = new ArrayList<>();
    while (xml.find("si", "")) {
      strings.add(xml.runsWithin("si"));
    }
    return strings;
  }

  private static BitSet dateStyles(XmlTags xml) throws IOException {
    Map<String, String> formats = new HashMap<>();
    for (String tag = xml.nextWithin("");
        !tag.isEmpty() && !tag.equals("cellXfs");
        tag = xml.nextWithin("")) {
      if (tag.equals("numFmt")) {
        formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
      }
    }
    var dates = new BitSet();
    for (int style = 0; xml.find("xf", "cellXfs"); style++) {
      String id = xml.attribute("numFmtId");
      String format = formats.get(id);
      dates.set(
          style,
          format == null
              ? DATE_FORMAT_IDS.matcher(id).matches()
              : LITERALS
                  .matcher(format)
                  .replaceAll("")
                  .toLowerCase(Locale.ROOT)
                  .matches(".*(yy|d.*m|m.*d).*"));
    }
    return dates;
  }
}
