package org.coralcensus.fiji.macro;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One option of a command.
 *
 * @param key its name in macros
 * @param question how a dialog asks for it
 * @param hint an example of its value, or what holds without one
 * @param isFolded whether a dialog keeps it among its further options
 * @param suggestions values and the words that offer them, given the other answers so far
 */
public record Field(
    String key,
    Kind kind,
    boolean required,
    String question,
    String hint,
    String help,
    boolean isFolded,
    Optional<Function<Options, Map<String, String>>> suggestions) {

  /** What a dialog offers for it. */
  public enum Kind {
    FOLDER,
    FILE,
    TEXT,
    SWITCH
  }

  public static Field of(String key, Kind kind, String help) {
    return new Field(key, kind, false, wordsOf(key), "", help, false, Optional.empty());
  }

  public static Field required(String key, Kind kind, String help) {
    return new Field(key, kind, true, wordsOf(key), "", help, false, Optional.empty());
  }

  public Field asking(String text) {
    return new Field(key, kind, required, text, hint, help, isFolded, suggestions);
  }

  public Field hinting(String text) {
    return new Field(key, kind, required, question, text, help, isFolded, suggestions);
  }

  public Field folded() {
    return new Field(key, kind, required, question, hint, help, true, suggestions);
  }

  public Field suggesting(Function<Options, Map<String, String>> values) {
    return new Field(key, kind, required, question, hint, help, isFolded, Optional.of(values));
  }

  public Field suggesting(List<String> values) {
    Map<String, String> plain = new LinkedHashMap<>();
    values.forEach(value -> plain.put(value, value));
    return suggesting(any -> plain);
  }

  private static String wordsOf(String key) {
    return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
  }
}
