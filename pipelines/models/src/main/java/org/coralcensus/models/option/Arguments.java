package org.coralcensus.models.option;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.tables.grid.Numbers;

/**
 * The values given for a model's options. Each reader refuses what makes no sense, naming the
 * option.
 */
public final class Arguments {
  /** Words an error as suits where the options came from. */
  public interface Faults {
    InputException of(String option, String problem, String remedy);
  }

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
  private static final Set<String> INFINITE = Set.of("inf", "+inf", "infinity");
  private static final int LONGEST_SERIES = 1000;

  private final Map<String, List<String>> values;
  private final Path folder;
  private final Faults faults;

  /** A repeated option is one list. Files are looked for from the folder. */
  public Arguments(Map<String, List<String>> values, Path folder, Faults faults) {
    this.values = new TreeMap<>(values);
    this.folder = folder;
    this.faults = faults;
  }

  /** For flags typed on a command line. */
  public static Arguments of(Map<String, List<String>> values, Path folder) {
    return new Arguments(
        values,
        folder,
        (option, problem, remedy) ->
            new InputException("--" + option + " " + problem + ". " + remedy + "."));
  }

  /** Everything that was given, the table's options included. */
  public Map<String, List<String>> given() {
    return Collections.unmodifiableMap(values);
  }

  public boolean has(Flag flag) {
    return values.containsKey(flag.name());
  }

  public Optional<String> text(Flag flag) {
    String text =
        has(flag)
            ? String.join(",", values.getOrDefault(flag.name(), List.of())).strip()
            : flag.fallback();
    if (text.isEmpty() && has(flag)) {
      throw fault(flag, "is empty", "Give it as " + flag.label());
    }
    return Optional.of(text).filter(found -> !found.isEmpty());
  }

  /** The values of a repeatable option. Semicolons part them too, for a dialog's single field. */
  public List<String> each(Flag flag) {
    List<String> items =
        values.getOrDefault(flag.name(), List.of()).stream()
            .flatMap(text -> Arrays.stream(text.split(";", -1)))
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .toList();
    require(!has(flag) || !items.isEmpty(), flag, "is empty", "Give it as " + flag.label());
    return items;
  }

  /** The items between commas. */
  public List<String> texts(Flag flag) {
    return text(flag).stream()
        .flatMap(text -> Arrays.stream(text.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  public boolean isOn(Flag flag) {
    return choice(flag, List.of("true", "false")).filter("true"::equals).isPresent();
  }

  public Optional<Path> file(Flag flag) {
    return text(flag).map(text -> folder.resolve(text.replace('\\', '/')));
  }

  public Optional<String> choice(Flag flag, List<String> allowed) {
    return text(flag)
        .map(
            text -> {
              String word =
                  text.toLowerCase(Locale.ROOT).replace('_', '-').replace("normalize", "normalise");
              if (!allowed.contains(word)) {
                throw fault(
                    flag,
                    "cannot be \"" + text + "\"",
                    "Did you mean "
                        + Spelling.nearest(word, allowed).orElse("")
                        + "? Allowed: "
                        + String.join(", ", allowed));
              }
              return word;
            });
  }

  public <T extends Enum<T>> Optional<T> choice(Flag flag, Class<T> kind) {
    List<String> words = Arrays.stream(kind.getEnumConstants()).map(Arguments::wordFor).toList();
    return choice(flag, words).map(word -> kind.getEnumConstants()[words.indexOf(word)]);
  }

  /** A constant as users write it, such as semi-open. */
  public static String wordFor(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Optional<Double> number(Flag flag, double least, double most) {
    return text(flag).map(text -> number(flag, text, least, most));
  }

  /** For an option that has a fallback. */
  public int whole(Flag flag, int least, int most) {
    double value = number(flag, least, most).orElseThrow();
    require(value == Math.rint(value), flag, "is not a whole number", "Leave out the decimals");
    return (int) value;
  }

  /** Numbers between commas. */
  public Optional<double[]> numbers(Flag flag, double least, double most) {
    return text(flag)
        .map(
            unused ->
                texts(flag).stream()
                    .mapToDouble(item -> number(flag, item, least, most))
                    .toArray());
  }

  /** Exactly so many finite numbers, between commas or colons. */
  public Optional<double[]> tuple(Flag flag, int count) {
    return text(flag)
        .map(
            text -> {
              String[] items = text.split("[,:]", -1);
              require(
                  items.length == count,
                  flag,
                  "needs " + count + " numbers",
                  "Give it as " + flag.label() + ", with a dot for decimals");
              return Arrays.stream(items)
                  .mapToDouble(item -> number(flag, item, -1e15, 1e15))
                  .toArray();
            });
  }

  /** FROM:TO:STEP, or numbers between commas. */
  public Optional<double[]> series(Flag flag, double least, double most) {
    if (text(flag).filter(text -> text.contains(":")).isEmpty()) {
      return numbers(flag, least, most);
    }
    double[] ends = tuple(flag, 3).orElseThrow();
    double steps = (ends[1] - ends[0]) / ends[2];
    require(
        ends[2] > 0 && steps >= 0 && steps < LONGEST_SERIES,
        flag,
        "must rise in fewer than 1,000 steps",
        "Give it as FROM:TO:STEP");
    require(ends[0] >= least && ends[1] <= most, flag, "is out of range", range(least, most));
    return Optional.of(
        IntStream.rangeClosed(0, (int) (steps + 1e-9))
            .mapToDouble(
                i ->
                    BigDecimal.valueOf(ends[2])
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(ends[0]))
                        .doubleValue())
            .toArray());
  }

  /** One item of an option's value. */
  public double number(Flag flag, String item, double least, double most) {
    String text = item.strip().replace('−', '-');
    boolean infinite = INFINITE.contains(text.toLowerCase(Locale.ROOT));
    require(
        infinite || NUMBER.matcher(text).matches(),
        flag,
        "cannot take \"" + item + "\"",
        "Give it as " + flag.label() + ", with a dot for decimals");
    double value = infinite ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
    require(value >= least && value <= most, flag, "cannot be " + text, range(least, most));
    return value;
  }

  /** Refuses options that would be ignored, since the user plainly meant something by them. */
  public void refuse(boolean when, String circumstance, Flag... flags) {
    for (Flag flag : flags) {
      require(!(when && has(flag)), flag, "has no effect " + circumstance, "Leave one of them out");
    }
  }

  public void require(boolean holds, Flag flag, String problem, String remedy) {
    if (!holds) {
      throw fault(flag, problem, remedy);
    }
  }

  public InputException fault(Flag flag, String problem, String remedy) {
    return faults.of(flag.name(), problem, remedy);
  }

  /**
   * What was given, with the fallbacks of the rest. Files go by name, so that no path is recorded.
   */
  public SortedMap<String, String> settings(List<Flag> flags) {
    var settings = new TreeMap<String, String>();
    values.forEach((name, items) -> settings.put(name, String.join(",", items)));
    for (Flag flag : flags) {
      (flag.isFile() ? file(flag).map(FileNames::name) : text(flag))
          .ifPresent(
              text ->
                  settings.put(
                      flag.name(), flag.isRepeatable() ? String.join("; ", each(flag)) : text));
    }
    return settings;
  }

  private static String range(double least, double most) {
    return "It must be "
        + Numbers.exact(least)
        + (Double.isInfinite(most) ? " or more" : " to " + Numbers.exact(most));
  }
}
