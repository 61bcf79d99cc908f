package org.coralcensus.tables.layout;

import org.coralcensus.tables.grid.LineTally;

/** What can be odd about a row, and the rule that is applied to it. */
enum Oddity {
  DEAD_WITH_SIZE("Dead, yet with a size", "counted as dead, and the size is ignored"),
  ALIVE_WITH_ZERO("Alive, yet with a size of 0", "counted for survival only"),
  FATES_DISAGREE("Alive in one column and dead in another", "the fate is unknown"),
  NO_FATE("No fate given", "a survivor if it has both sizes, and otherwise the fate is unknown"),
  RECRUIT_WITH_SIZE("A recruit, yet seen before", "counted as a survivor"),
  REPEATED_ID(
      "An id repeated within its plot and interval",
      "every row is kept, and they are resampled as one colony"),
  REPEATED_COLONY("An id repeated within its plot", "every row is kept as a colony of its own"),
  REPEATED_SIGHTING(
      "A colony listed again in the same survey",
      "areas are summed as patches; of other sizes the largest is taken"),
  DUPLICATE("A colony listed again in the same survey with the same size", "counted once"),
  RETURNED("Absent or dead, and alive again later", "alive throughout, with no size in between"),
  UNSURVEYED(
      "Last seen before a survey in which its plot has no entries",
      "the fate is unknown, since the plot may not have been visited"),
  BROKEN_LINK("A link to a patch that the neighbouring survey lacks", "the link is ignored"),
  NO_ID("No colony id", "left out"),
  NO_TIME("No date or survey", "left out"),
  NO_INTERVAL("An interval that does not end after it starts", "left out"),
  NOTHING("Neither a size nor a fate", "left out"),
  SUMMARY("A total or other summary", "left out");

  private final String what;
  private final String rule;

  Oddity(String what, String rule) {
    this.what = what;
    this.rule = rule;
  }

  Contradiction in(LineTally rows) {
    return new Contradiction(what + ", in " + rows + ": " + rule + ".", rows.lines());
  }
}
