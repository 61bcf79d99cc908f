package org.coralcensus.study.layout;

import org.coralcensus.study.table.Row;

/**
 * What a table says of one colony at one survey.
 *
 * @param size NaN without one
 * @param state alive, dead or unseen; blank for an empty cell that the table does not explain
 * @param fate how the colony came to this survey, where the table says so
 */
record Sighting(
    Row row,
    Survey survey,
    double size,
    Fate state,
    Fate fate,
    boolean trusted,
    double circularity) {

  /** From a size cell and whatever the row says of the colony's state. */
  static Sighting of(Row row, Survey survey, SizeColumn.Cell cell, Fate status, Reading reading) {
    Fate said = status == Fate.BLANK ? cell.word() : status;
    Fate state = said.isSurvivor() || said.isNew() ? Fate.ALIVE : said;
    if (state == Fate.DEAD && cell.size() > 0) {
      reading.odd(Oddity.DEAD_WITH_SIZE, row);
    } else if (state == Fate.ALIVE && cell.size() == 0) {
      reading.odd(Oddity.ALIVE_WITH_ZERO, row);
    } else if (state == Fate.BLANK && !Double.isNaN(cell.size())) {
      state = cell.size() > 0 ? Fate.ALIVE : Fate.DEAD;
    }
    double size = state == Fate.ALIVE && cell.size() > 0 ? cell.size() : Double.NaN;
    return new Sighting(
        row,
        survey,
        size,
        state,
        said.isNew() || said == Fate.FUSED ? said : Fate.BLANK,
        true,
        Double.NaN);
  }

  Sighting with(Fate how, boolean sizeTrusted, double shape) {
    return new Sighting(
        row, survey, size, state, how == Fate.BLANK ? fate : how, sizeTrusted, shape);
  }

  boolean isAlive() {
    return state == Fate.ALIVE;
  }

  /** Two patches of one colony. A living patch outweighs a dead one. */
  Sighting and(Sighting other, boolean areas) {
    if (!isAlive() || !other.isAlive()) {
      return other.isAlive() || state == Fate.BLANK ? other : this;
    }
    double together = areas ? size + other.size : Math.max(size, other.size);
    return new Sighting(row, survey, together, state, fate, trusted && other.trusted, Double.NaN);
  }
}
