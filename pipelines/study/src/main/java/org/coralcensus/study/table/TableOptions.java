package org.coralcensus.study.table;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user has said about a table. Whatever is empty is worked out from the file.
 *
 * @param decimalMark a point or a comma
 * @param sheet the name or number of a workbook's sheet
 * @param headerLine the line that names the columns, counting from 1
 */
public record TableOptions(
    Optional<Charset> encoding,
    Optional<Character> separator,
    Optional<Character> decimalMark,
    Optional<DateOrder> dateOrder,
    Optional<String> sheet,
    OptionalInt headerLine) {
  public static final TableOptions DETECT =
      new TableOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalInt.empty());

  /** The order of day, month and year in dates that are all numbers. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  public TableOptions withDateOrder(DateOrder order) {
    return new TableOptions(
        encoding, separator, decimalMark, Optional.of(order), sheet, headerLine);
  }

  public TableOptions withDecimalMark(char mark) {
    return new TableOptions(encoding, separator, Optional.of(mark), dateOrder, sheet, headerLine);
  }
}
