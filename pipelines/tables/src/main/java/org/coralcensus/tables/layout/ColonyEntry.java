package org.coralcensus.tables.layout;

import org.coralcensus.tables.grid.Row;

/**
 * What a table says of one colony at one survey.
 *
 * @param size NaN without one
 * @param state alive, dead or unseen; blank for an empty cell that the table does not explain
 * @param fate how the colony came to this survey, where the table says so
 */
record ColonyEntry(
    Row row,
    TableSurvey survey,
    double size,
    StatedFate state,
    StatedFate fate,
    boolean trusted,
    double circularity) {

  /** From a size cell and whatever the row says of the colony's state. */
  static ColonyEntry of(
      Row row, TableSurvey survey, SizeColumn.Cell cell, StatedFate status, Reading reading) {
    StatedFate said = status == StatedFate.BLANK ? cell.word() : status;
    StatedFate state = said.isSurvivor() || said.isNew() ? StatedFate.ALIVE : said;
    if (state == StatedFate.DEAD && cell.size() > 0) {
      reading.odd(Oddity.DEAD_WITH_SIZE, row);
    } else if (state == StatedFate.ALIVE && cell.size() == 0) {
      reading.odd(Oddity.ALIVE_WITH_ZERO, row);
    } else if (state == StatedFate.BLANK && !Double.isNaN(cell.size())) {
      state = cell.size() > 0 ? StatedFate.ALIVE : StatedFate.DEAD;
    }
    double size = state == StatedFate.ALIVE && cell.size() > 0 ? cell.size() : Double.NaN;
    return new ColonyEntry(
        row,
        survey,
        size,
        state,
        said.isNew() || said == StatedFate.FUSED ? said : StatedFate.BLANK,
        true,
        Double.NaN);
  }

  ColonyEntry with(StatedFate how, boolean sizeTrusted, double shape) {
    return new ColonyEntry(
        row, survey, size, state, how == StatedFate.BLANK ? fate : how, sizeTrusted, shape);
  }

  boolean isAlive() {
    return state == StatedFate.ALIVE;
  }

  /** Two patches of one colony. A living patch outweighs a dead one. */
  ColonyEntry and(ColonyEntry other, boolean areas) {
    if (!isAlive() || !other.isAlive()) {
      return other.isAlive() || state == StatedFate.BLANK ? other : this;
    }
    double together = areas ? size + other.size : Math.max(size, other.size);
    return new ColonyEntry(
        row, survey, together, state, fate, trusted && other.trusted, Double.NaN);
  }
}
