package org.coralcensus.study.census;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.tables.grid.CsvWriter;

/**
 * The tables of a run, with their columns. The headers and {@code datapackage.json} both come from
 * here.
 */
public enum ResultTable {
  SURVEYS(
      "One row per photo.",
      """
      photo: The photo's path in the study, or that of its outlines where there is no photo
      site: The site
      plot: The plot
      survey: The survey's label; the date, where photos.csv gives none
      date date: The photo's date
      status: ok, failed, not_outlined, not_aligned or no_scale
      scale_method: frame, plate, line or mm_per_px; or, when carried, features, inter_coral, landmarks or registered
      mm_per_px number: Millimetres per pixel at the photo's centre
      lens: The lens profile, or how the lens was found
      alignment_method: reference, features, colonies, landmarks, tags, frame, registered or none
      alignment_error_mm number: How far a spot typically lands from its true place
      surveyed_area_cm2 number: The area in view, within any frame or plot, less hidden parts
      cover_percent number: The share of the surveyed area under colonies
      scale_se_percent number: The standard error of lengths
      aligned_with: The photo that this one was aligned with
      reason: Why the status is not ok
      """),
  OUTLINES(
      "One row per colony outline.",
      """
      photo: The photo
      outline: The outline's id in its file
      plot: The plot
      colony: The colony that it belongs to; empty when it could not be placed
      taxon: The taxon in the outline's own name
      area_cm2 number: Planar area
      perimeter_cm number: Perimeter, holes included
      source: manual, or the kind of machine outline
      site: The site
      survey: The survey's label
      flags: Reasons to distrust the size, separated by semicolons
      """),
  LINKS(
      "One row per pair of outlines that are wholly or partly one colony.",
      """
      plot: The plot
      photo: The earlier photo
      outline: The earlier outline
      photo_next: The later photo
      outline_next: The later outline
      confidence number: From 0 to 1; a ranking for review, not a probability
      decided_by: overlap, tag or decision
      site: The site
      """),
  CENSUS(
      "One row per colony and survey, from its first sighting to its death.",
      """
      site: The site
      plot: The plot
      colony: The colony's id, unique in the study
      taxon: The taxon that it was given most often
      survey: The survey's label
      date date: The date of the survey's first photo of this plot
      status: alive, dead or unseen
      area_cm2 number: Planar area: the sum of its patches, averaged over replicates
      area_se_cm2 number: Standard error, from the scale, the outline's edge and any replicates
      perimeter_cm number: Perimeter, holes included
      circularity number: 4 pi area / perimeter squared; 1 for a disc
      length_cm number: The greatest distance across
      width_cm number: The least distance between parallel lines that enclose it
      x_cm number: The centre, in the plot's own coordinates
      y_cm number: The centre, increasing down the plot's first photo
      patches integer: Separate patches of tissue
      flags: Reasons why the size stays out of growth fits, separated by semicolons
      replicates integer: The photos and tracings that were averaged
      area_sd_cm2 number: The standard deviation of the replicates' areas
      tag: The colony's tag
      fate: The fate of the interval that ends here
      """),
  TRANSITIONS(
      "One row per colony and interval between surveys.",
      """
      site: The site
      plot: The plot
      colony: The colony's id
      taxon: The colony's taxon
      date date: The start of the interval
      date_next date: The end of the interval
      years number: The interval's length
      area_cm2 number: Area at the start
      area_next_cm2 number: Area at the end
      survived integer: 1 or 0; empty when unknown, or the colony is new
      fate: growth, shrinkage, stasis, fission, fusion, death, recruit, arrival or unknown
      flags: Reasons why the interval stays out of growth fits, separated by semicolons
      survey: The survey at the start
      survey_next: The survey at the end
      circularity number: Circularity at the start
      """),
  REVIEW(
      "One row per doubt, the worst first.",
      """
      what: The kind of doubt
      where: The plot, photos and outlines, in words
      why: What was found
      how: How to settle it
      site: The site
      plot: The plot
      photo: The photo, as decisions.csv names it
      outline: The outline
      photo_next: The other photo
      outline_next: The other outline
      """);

  /** A column, with its Frictionless type. */
  record Field(String name, String type, String description) {}

  private final String description;
  private final String columns;

  ResultTable(String description, String columns) {
    this.description = description;
    this.columns = columns;
  }

  public String fileName() {
    return label() + ".csv";
  }

  /** A table that holds only its header. */
  public CsvWriter start() {
    return new CsvWriter(fields().stream().map(Field::name).toList());
  }

  /** The rows of tables that {@link #start} began, under one header. */
  public String join(Stream<String> tables) {
    return tables
        .map(table -> table.substring(table.indexOf('\n') + 1))
        .collect(Collectors.joining("", start().text(), ""));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return description;
  }

  List<Field> fields() {
    return columns
        .lines()
        .map(
            line -> {
              String[] parts = line.split(": ", 2);
              String[] nameAndType = parts[0].split(" ", 2);
              return new Field(
                  nameAndType[0], nameAndType.length > 1 ? nameAndType[1] : "string", parts[1]);
            })
        .toList();
  }
}
