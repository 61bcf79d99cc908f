package org.coralcensus.tables.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;

/** Reads the words and codes in which a table gives fates and answers yes or no. */
final class Vocabulary {
  private static final Set<String> YES =
      Set.of("1", "1.0", "1,0", "1.00", "true", "t", "yes", "y", "wahr", "vrai", "verdadero");
  private static final Set<String> NO =
      Set.of("0", "0.0", "0,0", "0.00", "false", "f", "no", "n", "falsch", "faux", "falso");

  private static final int WORDS_LISTED = 30;

  private record Place(Row row, Column column) {}

  private final Map<String, Place> unknown = new LinkedHashMap<>();
  private final Map<String, StatedFate> meanings = new HashMap<>();
  private final Map<String, StatedFate> codes = new HashMap<>();
  private final Map<String, Optional<StatedFate>> seen = new HashMap<>();

  Vocabulary(Map<String, String> stated) {
    for (StatedFate fate : StatedFate.values()) {
      fate.words().forEach(word -> meanings.put(word, fate));
    }
    stated.forEach(
        (code, meaning) -> {
          StatedFate fate = meanings.get(Column.keyOf(meaning));
          if (fate == null) {
            throw new InputException(
                "--code "
                    + code
                    + "="
                    + meaning
                    + ": the meaning must be alive, dead, unseen, recruit, arrival or fusion.");
          }
          codes.put(code.toLowerCase(Locale.ROOT), fate);
        });
  }

  static boolean isYes(String cell) {
    return !cell.isEmpty() && YES.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isNo(String cell) {
    return !cell.isEmpty() && NO.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell of flags holds any. */
  static boolean isFlag(Row row, Column flags) {
    return !row.isMissing(flags)
        && !isNo(row.text(flags))
        && !row.text(flags).equalsIgnoreCase("ok");
  }

  /** The meaning that the user gave a code. */
  Optional<StatedFate> stated(String cell) {
    return codes.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(codes.get(cell.toLowerCase(Locale.ROOT)));
  }

  /** The meaning of a word, if it has one. */
  Optional<StatedFate> word(String cell) {
    return seen.computeIfAbsent(
        cell,
        text ->
            stated(text)
                .or(
                    () ->
                        Optional.ofNullable(meanings.get(Column.keyOf(text)))
                            .filter(fate -> fate != StatedFate.BLANK)));
  }

  /** Whether a cell says "alive" and no more, unlike "growth", which implies an earlier size. */
  static boolean isPlainlyAlive(String cell) {
    return isYes(cell)
        || Set.of("alive", "live", "living", "a", "l", "present", "healthy")
            .contains(Column.keyOf(cell));
  }

  /** A remark means something only if it is nothing but a known word. */
  StatedFate remark(Row row, Column notes) {
    String cell = row.text(notes);
    return cell.length() < 2
        ? StatedFate.BLANK
        : word(cell).filter(fate -> fate != StatedFate.ALIVE).orElse(StatedFate.BLANK);
  }

  /** A cell that must mean something. Yes means alive. */
  StatedFate fate(Row row, Column column) {
    return read(row, column, StatedFate.ALIVE, StatedFate.DEAD);
  }

  /** As {@link #fate}, in a column where yes means dead. */
  StatedFate death(Row row, Column column) {
    return read(row, column, StatedFate.DEAD, StatedFate.ALIVE);
  }

  private StatedFate read(Row row, Column column, StatedFate yes, StatedFate no) {
    String cell = row.text(column);
    Optional<StatedFate> meaning = cell.isEmpty() ? Optional.of(StatedFate.BLANK) : word(cell);
    if (meaning.isPresent() || row.isMissing(column)) {
      return meaning.orElse(StatedFate.BLANK);
    }
    if (isYes(cell) || isNo(cell)) {
      return isYes(cell) ? yes : no;
    }
    unknown.putIfAbsent(cell, new Place(row, column));
    return StatedFate.BLANK;
  }

  /** Refuses the table if any fate was not understood, and lists all such words. */
  void requireAllKnown() {
    if (unknown.isEmpty()) {
      return;
    }
    Place first = unknown.values().iterator().next();
    String others =
        unknown.keySet().stream()
            .skip(1)
            .limit(WORDS_LISTED)
            .map(word -> '"' + word + '"')
            .collect(Collectors.joining(", "));
    throw first.row.error(
        first.column,
        "is not a known fate" + (others.isEmpty() ? "" : ", and neither is " + others),
        "Give each meaning with --code WORD=alive, dead, unseen or recruit, or set the column aside, as in --column status=none");
  }
}
