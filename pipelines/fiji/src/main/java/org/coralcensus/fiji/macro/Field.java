package org.coralcensus.fiji.macro;

/**
 * One option of a command.
 *
 * @param key its name in macros
 * @param hint an example of its value, or what holds without one
 */
public record Field(String key, Kind kind, boolean required, String hint, String help) {
  /** What a dialog offers for it. */
  public enum Kind {
    FOLDER,
    FILE,
    TEXT,
    SWITCH
  }

  public static Field of(String key, Kind kind, String help) {
    return new Field(key, kind, false, "", help);
  }

  public static Field required(String key, Kind kind, String help) {
    return new Field(key, kind, true, "", help);
  }

  public Field hinting(String text) {
    return new Field(key, kind, required, text, help);
  }
}
