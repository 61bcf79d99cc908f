package org.coralcensus.tables.layout;

/** What one row of a census table stands for. */
public enum TableLayout {
  TRANSITIONS("one row per colony and interval"),
  CENSUS("one row per colony and survey"),
  PATCHES("one row per patch and survey; a colony's size is the sum of its patches"),
  WIDE("one row per colony, with a column for each survey");

  private final String description;

  TableLayout(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }
}
