package org.coralcensus.tables.layout;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Measurement;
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
    double circularity,
    Measurement measurement,
    DetailColumns details) {

  /** From a size cell and whatever the row says of the colony's state. */
  static ColonyEntry of(
      Row row,
      TableSurvey survey,
      SizeColumn.Cell cell,
      StatedFate status,
      Reading reading,
      DetailColumns details) {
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
        Double.NaN,
        details.atStart(row),
        details);
  }

  ColonyEntry with(StatedFate how, boolean sizeTrusted, double shape) {
    return new ColonyEntry(
        row,
        survey,
        size,
        state,
        how == StatedFate.BLANK ? fate : how,
        sizeTrusted,
        shape,
        measurement,
        details);
  }

  /** In a table of patches, each row is one. */
  ColonyEntry asPatch() {
    return new ColonyEntry(
        row,
        survey,
        size,
        state,
        fate,
        trusted,
        circularity,
        new Measurement(size > 0 ? List.of(size) : List.of(), List.of(), measurement.byMachine()),
        details);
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
    var both =
        new Measurement(
            Stream.concat(measurement.patches().stream(), other.measurement.patches().stream())
                .toList(),
            List.of(),
            measurement.byMachine() || other.measurement.byMachine());
    return new ColonyEntry(
        row, survey, together, state, fate, trusted && other.trusted, Double.NaN, both, details);
  }
}
