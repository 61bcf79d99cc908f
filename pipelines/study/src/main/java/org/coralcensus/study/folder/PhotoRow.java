package org.coralcensus.study.folder;

import java.time.LocalDate;
import java.util.Map;
import java.util.OptionalDouble;
import org.coralcensus.tables.grid.TableDate;

/**
 * One row of photos.csv. Text that is not given is empty. Paths are as the study names them, with
 * forward slashes.
 *
 * @param photo empty for outlines that have no photo
 * @param plot empty when {@code colony} is given in its place
 * @param date the first day of the year or month where no more is given
 * @param mmPerPx without a photo, millimetres per unit of the outlines' coordinates
 * @param covariates the cells of the list's other columns, such as depth, by their names
 */
public record PhotoRow(
    int line,
    String photo,
    String site,
    String plot,
    String survey,
    LocalDate date,
    TableDate.Precision datePrecision,
    String lens,
    OptionalDouble mmPerPx,
    String outlines,
    String colony,
    String taxon,
    Map<String, String> covariates) {

  /** The year, month or day, as ISO 8601 writes it. */
  public String dateAsWritten() {
    return new TableDate(date, datePrecision).written();
  }

  /** What results and decisions call this row: its photo, or else its outlines. */
  public String name() {
    return photo.isEmpty() ? outlines : photo;
  }
}
