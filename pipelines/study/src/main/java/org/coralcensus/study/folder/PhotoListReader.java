package org.coralcensus.study.folder;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.grid.TableDate;

/** Turns the rows of photos.csv into photo rows, or into reasons why not. */
final class PhotoListReader {
  /** Headings that suggest a column, but leave its unit or meaning too open to use it. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "mm_per_px",
              "scale|gsd.*|resolution.*|(pixel|px)size.*|(c?m|mm|um)(per)?(px|pixels?)|(px|pixels?)(per)?(c?m|mm)",
          "outlines",
              "rois?(set|file)?|masks?(file)?|annotations?|shapefile|layer|geojson|outlinesfile",
          "lens", "(lens)?profile|calibration",
          "taxon", "genus|taxa|sp|spp",
          "colony", "tag|colonyid|tagid",
          "site", "sitename|siteid");

  private final Table table;
  private final Column photo;
  private final Column site;
  private final Column plot;
  private final Column survey;
  private final Column date;
  private final Column lens;
  private final Column scale;
  private final Column outlines;
  private final Column colony;
  private final Column taxon;
  private final Map<List<String>, Integer> seen = new HashMap<>();

  PhotoListReader(Table table) {
    this.table = table;
    outlines = table.column("outlines");
    colony = table.column("colony");
    photo =
        outlines.isPresent()
            ? table.column("photo", "image", "file", "filename")
            : table.require("photo", "image", "file", "filename");
    plot = colony.isPresent() ? table.column("plot", "quadrat") : table.require("plot", "quadrat");
    date = table.require("date", "year");
    site = table.column("site");
    survey = table.column("survey");
    lens = table.column("lens");
    scale = table.column("mm_per_px", "mm_per_pixel", "mm/px", "mm/pixel");
    taxon = table.column("taxon", "species");
  }

  PhotoList read() {
    List<PhotoRow> rows = new ArrayList<>();
    List<PhotoList.Rejected> rejected = new ArrayList<>();
    for (Row row : table.rows()) {
      try {
        rows.add(photoRow(row));
      } catch (InputException e) {
        rejected.add(rejection(row, String.valueOf(e.getMessage())));
      }
    }
    return new PhotoList(rows, rejected, warnings());
  }

  private PhotoRow photoRow(Row row) {
    TableDate when =
        row.date(date)
            .orElseThrow(
                () -> row.error("has no date", "Write one as 2024-01-31, or a year alone"));
    var read =
        new PhotoRow(
            row.line(),
            path(row, photo),
            Spelling.uniform(row.text(site)),
            colony.isPresent() ? row.name(plot) : Spelling.uniform(row.text(plot)),
            row.name(survey),
            when.day(),
            when.precision(),
            path(row, lens),
            scale(row),
            path(row, outlines),
            row.name(colony),
            row.name(taxon),
            covariates(row));
    if (read.name().isEmpty()) {
      throw row.error("names no photo", "Give its path from the study folder, or delete the row");
    }
    if (read.plot().isEmpty() && read.colony().isEmpty()) {
      throw row.error(
          "has no plot", "Name the plot, or for one tagged colony fill in the column colony");
    }
    Integer earlier = seen.putIfAbsent(List.of(read.photo(), read.outlines()), row.line());
    if (earlier != null) {
      throw row.error(
          "repeats " + read.name() + " from line " + earlier,
          "Delete one of the rows, or give each its own outlines");
    }
    return read;
  }

  private PhotoList.Rejected rejection(Row row, String reason) {
    try {
      String name = row.label(photo).isEmpty() ? row.label(outlines) : row.label(photo);
      return new PhotoList.Rejected(
          row.line(), name.replace('\\', '/'), row.label(site), row.label(plot), reason);
    } catch (InputException cellsOutOfPlace) {
      return new PhotoList.Rejected(row.line(), "", "", "", reason);
    }
  }

  private OptionalDouble scale(Row row) {
    double mmPerPx = row.number(scale);
    if (mmPerPx <= 0) {
      throw row.error(
          scale,
          "is not above zero",
          "Give the millimetres that one pixel spans, or leave it empty");
    }
    return Double.isNaN(mmPerPx) ? OptionalDouble.empty() : OptionalDouble.of(mmPerPx);
  }

  private String path(Row row, Column column) {
    String path =
        row.label(column)
            .replace('\\', '/')
            .replaceAll("(?<!^)/+(\\./+)*", "/")
            .replaceFirst("^\\./", "");
    try {
      return table.file().getFileSystem().getPath(path).toString().isEmpty() ? "" : path;
    } catch (InvalidPathException e) {
      throw row.error(
              column, "is not a path on this computer", "Rename the file, or run in a UTF-8 locale")
          .because(e);
    }
  }

  private List<Column> used() {
    return List.of(photo, site, plot, survey, date, lens, scale, outlines, colony, taxon);
  }

  private Map<String, String> covariates(Row row) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      if (!column.name().isEmpty() && !used().contains(column)) {
        cells.putIfAbsent(column.name().replaceAll("\\s+", " "), row.covariate(column));
      }
    }
    return Collections.unmodifiableMap(cells);
  }

  private List<String> warnings() {
    List<Column> used = used();
    List<String> warnings = new ArrayList<>();
    table.encodingDoubt().ifPresent(doubt -> warnings.add(table.file() + ": " + doubt));
    for (Column column : table.columns()) {
      Optional<String> synonym =
          SYNONYMS.entrySet().stream()
              .filter(entry -> column.key().matches(entry.getValue()))
              .map(Map.Entry::getKey)
              .findFirst();
      String meant =
          synonym.orElseGet(() -> Spelling.nearest(column.name(), PhotoList.COLUMNS).orElseThrow());
      boolean near =
          synonym.isPresent()
              || Spelling.edits(column.key(), Column.keyOf(meant)) <= (meant.length() > 5 ? 2 : 1);
      if (near
          && !used.contains(column)
          && !used.get(PhotoList.COLUMNS.indexOf(meant)).isPresent()) {
        warnings.add(
            table.file()
                + ": the column \""
                + column.name()
                + "\" is not used. Did you mean \""
                + meant
                + "\"?");
      }
    }
    return warnings;
  }
}
