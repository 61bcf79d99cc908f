package org.coralcensus.tables.grid;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.coralcensus.imaging.InputException;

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

  /** From the values typed after the flags, which are asked for by name without their dashes. */
  public static TableOptions from(Function<String, Optional<String>> typed) {
    return new TableOptions(
        typed.apply("encoding").map(TableOptions::charset),
        typed.apply("separator").map(TableOptions::separator),
        typed
            .apply("decimal")
            .map(
                word ->
                    word.matches("[.,]")
                        ? word.charAt(0)
                        : choice("decimal", word, DecimalMark.values()) == DecimalMark.POINT
                            ? '.'
                            : ','),
        typed.apply("date-order").map(word -> choice("date-order", word, DateOrder.values())),
        typed.apply("sheet"),
        typed.apply("header-line").stream().mapToInt(TableOptions::lineNumber).findFirst());
  }

  /** The choice that a flag's value names, in any case. */
  public static <E extends Enum<E>> E choice(String flag, String word, E[] choices) {
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--"
                        + flag
                        + " "
                        + word
                        + " is not known. Use one of "
                        + Arrays.toString(choices).toLowerCase(Locale.ROOT)
                        + "."));
  }

  private enum DecimalMark {
    POINT,
    COMMA
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
              "--encoding "
                  + name
                  + " is not known. Try utf-8, utf-16, windows-1250 or windows-1252.")
          .because(e);
    }
  }

  private static char separator(String name) {
    String text = name.replaceFirst("^(tab|\\\\t)$", "\t").replace("space", " ");
    if (text.length() != 1) {
      throw new InputException("--separator takes one character, or tab or space.");
    }
    return text.charAt(0);
  }

  private static int lineNumber(String text) {
    if (!text.matches("[1-9]\\d{0,4}")) {
      throw new InputException("--header-line takes the number of a line, counting from 1.");
    }
    return Integer.parseInt(text);
  }

  public TableOptions withDateOrder(DateOrder order) {
    return new TableOptions(
        encoding, separator, decimalMark, Optional.of(order), sheet, headerLine);
  }

  public TableOptions withDecimalMark(char mark) {
    return new TableOptions(encoding, separator, Optional.of(mark), dateOrder, sheet, headerLine);
  }
}
