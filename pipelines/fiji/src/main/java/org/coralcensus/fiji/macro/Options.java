package org.coralcensus.fiji.macro;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.tables.grid.Numbers;

/**
 * The values of a command's options. ImageJ's dialogs are not asked to parse them, since without a
 * display they throw on file fields and silently change choices.
 */
public record Options(Map<String, List<String>> values) {
  private static final Pattern OPTION =
      Pattern.compile(
          "\\G\\s*([^\\s=]+)(?:=(?:\\[(.*?)\\](?=\\s*$|\\s+[\\w-]+(?:[=\\s]|$))|'([^']*)'|(?!\\[)(\\S*)))?(?=\\s|$)",
          Pattern.DOTALL);
  private static final String ON = "true";

  public Options {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Reads {@code study=[my reef] threads=2 no_cache}. An option that is not known is refused. */
  public static Options parse(String text, List<Field> fields) {
    Map<String, Field> known = new TreeMap<>();
    fields.forEach(field -> known.put(field.key(), field));
    Map<String, List<String>> values = new LinkedHashMap<>();
    Matcher option = OPTION.matcher(text);
    int end = 0;
    while (option.find()) {
      end = option.end();
      String key = option.group(1).toLowerCase(Locale.ROOT).replace('-', '_');
      Field field = known.get(key);
      if (field == null) {
        throw new InputException(
            "`"
                + option.group(1)
                + "` is not an option."
                + Spelling.nearest(key, known.keySet())
                    .map(near -> " Did you mean `" + near + "`?")
                    .orElse("")
                + " A value with spaces goes in [brackets].");
      }
      Optional<String> value =
          Stream.of(2, 3, 4).map(option::group).filter(Objects::nonNull).findFirst();
      if (field.kind() == Field.Kind.SWITCH
          ? !value.orElse(ON).matches("true|false|[01]")
          : value.isEmpty()) {
        throw new InputException(
            "Write `"
                + key
                + (field.kind() == Field.Kind.SWITCH
                    ? "` alone, or leave it out."
                    : "=[...]`, with a value."));
      }
      if (field.kind() != Field.Kind.SWITCH) {
        value
            .filter(given -> !given.isBlank())
            .ifPresent(given -> values.computeIfAbsent(key, first -> new ArrayList<>()).add(given));
      } else if (value.orElse(ON).matches("true|1")) {
        values.put(key, List.of(ON));
      }
    }
    if (!text.substring(end).isBlank()) {
      throw new InputException(
          "The options cannot be read from `"
              + text.substring(end).strip()
              + "` on. Check the brackets.");
    }
    return new Options(values);
  }

  /** The inverse of {@link #parse}. */
  public String text(List<Field> fields) {
    return fields.stream()
        .flatMap(
            field ->
                all(field.key()).stream()
                    .map(
                        value ->
                            field.kind() == Field.Kind.SWITCH
                                ? field.key()
                                : field.key() + "=[" + value + "]"))
        .collect(Collectors.joining(" "));
  }

  /** Refuses to go on without a required option. */
  public void require(List<Field> fields) {
    for (Field field : fields) {
      if (field.required() && !has(field.key())) {
        throw new InputException("`" + field.key() + "` is missing. " + field.help());
      }
    }
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public List<String> all(String key) {
    return values.getOrDefault(key, List.of());
  }

  public Optional<String> one(String key) {
    if (all(key).size() > 1) {
      throw new InputException("`" + key + "` is given twice. Leave one out.");
    }
    return all(key).stream().findFirst();
  }

  public Optional<Path> path(String key) {
    return one(key).map(Path::of);
  }

  public Optional<Double> number(String key, double least, double most) {
    return one(key)
        .map(
            text -> {
              double value =
                  text.strip().matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?")
                      ? Double.parseDouble(text)
                      : Double.NaN;
              if (!(value >= least && value <= most)) {
                throw new InputException(
                    "`"
                        + key
                        + "` cannot be "
                        + text
                        + ". Give a number from "
                        + Numbers.exact(least)
                        + " to "
                        + Numbers.exact(most)
                        + ", with a dot for decimals.");
              }
              return value;
            });
  }
}
