package org.coralcensus.models.option;

import java.util.List;

/**
 * One option of a model.
 *
 * @param name without its dashes
 * @param label what its value looks like, such as "LO:HI"; empty for a switch
 * @param fallback its value when it is not given; empty if it has none
 * @param isRepeatable whether each time that it is given is a separate value, which may hold commas
 */
public record Flag(
    String name, String label, String fallback, String description, boolean isRepeatable) {
  private static final String FILE = "FILE";

  public static Flag of(String name, String label, String description) {
    return new Flag(name, label, "", description, false);
  }

  public static Flag file(String name, String description) {
    return of(name, FILE, description);
  }

  public static Flag toggle(String name, String description) {
    return of(name, "", description);
  }

  public Flag or(String value) {
    return new Flag(name, label, value, description, isRepeatable);
  }

  public Flag repeatable() {
    return new Flag(name, label, fallback, description, true);
  }

  public boolean isFile() {
    return label.equals(FILE);
  }

  /** The lists joined, for a model that takes several sets of options. */
  public static List<Flag> all(List<List<Flag>> sets) {
    return sets.stream().flatMap(List::stream).toList();
  }
}
