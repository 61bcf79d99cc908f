package org.coralcensus.study.toml;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.TextFile;
import org.coralcensus.imaging.text.Lengths;
import org.coralcensus.imaging.text.Spelling;

/** One table of a settings file, with typed values. Keys ignore case, and - counts as _. */
public final class Section {
  private static final int LARGEST_BYTES = 1 << 20;

  private final Path file;
  private final String title;
  private final Map<String, JsonNode> values = new TreeMap<>();

  private Section(Path file, String title, JsonNode table) {
    this.file = file;
    this.title = title;
    for (Map.Entry<String, JsonNode> entry : table.properties()) {
      if (values.put(canonical(entry.getKey()), entry.getValue()) != null) {
        throw fault(entry.getKey(), "is given twice", "Keep one");
      }
    }
  }

  /** The top of a file. A missing file has no settings. */
  public static Section read(Path file) {
    try {
      if (Files.exists(file) && Files.size(file) > LARGEST_BYTES) {
        throw new InputException(file, "is over 1 MB", "Check that it is a settings file");
      }
      var text = new StringWriter();
      if (Files.exists(file)) {
        try (Reader reader = TextFile.of(file).open()) {
          reader.transferTo(text);
        }
      }
      return parse(file, text.toString().replaceAll("\r\n?", "\n"));
    } catch (IOException e) {
      throw new InputException(file, "cannot be read (" + e + ")", "Save it as UTF-8 text")
          .because(e);
    }
  }

  /** Settings from text; {@code file} is named in errors. */
  public static Section parse(Path file, String toml) {
    try {
      return new Section(
          file,
          "",
          toml.isBlank() ? JsonNodeFactory.instance.objectNode() : new TomlMapper().readTree(toml));
    } catch (JacksonException e) {
      String place = e.getLocation() == null ? "somewhere" : "line " + e.getLocation().getLineNr();
      throw new InputException(
              file,
              place,
              e.getOriginalMessage(),
              "Write each setting as name = value, with text in plain double quotes and a dot for decimals")
          .because(e);
    }
  }

  public Path file() {
    return file;
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Refuses any other key, naming the nearest allowed one. */
  public Section allowOnly(Collection<String> allowed) {
    List<String> known = allowed.stream().map(Section::canonical).toList();
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        throw fault(
            key,
            "is not a setting",
            "Did you mean `"
                + Spelling.nearest(key, known).orElse("")
                + "`? Allowed here: "
                + String.join(", ", known));
      }
    }
    return this;
  }

  public Section allowOnly(String... allowed) {
    return allowOnly(List.of(allowed));
  }

  /** {@code [key]}, which is empty when absent. */
  public Section section(String key) {
    return new Section(
        file,
        "[" + key + "] ",
        value(key, JsonNode::isObject, "a [" + key + "] section")
            .orElseGet(JsonNodeFactory.instance::objectNode));
  }

  /** Every {@code [[key]]}. */
  public List<Section> sections(String key) {
    List<JsonNode> tables = elements(key);
    if (!tables.stream().allMatch(JsonNode::isObject)) {
      throw fault(key, "must be a [[" + key + "]] section", "Start each with that line");
    }
    return IntStream.range(0, tables.size())
        .mapToObj(i -> new Section(file, "[[" + key + "]] number " + (i + 1) + ", ", tables.get(i)))
        .toList();
  }

  /** Any single value, as text. */
  public Optional<String> text(String key) {
    return value(key, JsonNode::isValueNode, "a single value").map(JsonNode::asText);
  }

  /** A list, or a single value as a list of one. */
  public List<String> texts(String key) {
    return elements(key).stream().map(JsonNode::asText).toList();
  }

  public Optional<Boolean> flag(String key) {
    return value(key, JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean);
  }

  public Optional<Double> number(String key, double least, double most) {
    return value(
            key,
            v -> v.isNumber() && v.asDouble() >= least && v.asDouble() <= most,
            "a number from " + least + " to " + most + ", without quotes")
        .map(JsonNode::asDouble);
  }

  public Optional<Integer> whole(String key, int least, int most) {
    return value(
            key,
            v -> v.canConvertToExactIntegral() && v.asDouble() >= least && v.asDouble() <= most,
            "a whole number from " + least + " to " + most + ", without quotes")
        .map(JsonNode::asInt);
  }

  public Optional<Double> lengthCm(String key) {
    return text(key)
        .map(
            text ->
                Lengths.centimetres(text)
                    .orElseThrow(() -> fault(key, "is not a length", "Write it as in \"2.5 cm\"")));
  }

  /** One of an enum's constants, written in lower case. */
  public <T extends Enum<T>> Optional<T> choice(String key, Class<T> kind) {
    Map<String, T> choices = new LinkedHashMap<>();
    Arrays.stream(kind.getEnumConstants())
        .forEach(constant -> choices.put(canonical(constant.name()), constant));
    return text(key)
        .map(
            text ->
                Optional.ofNullable(choices.get(canonical(text)))
                    .orElseThrow(
                        () ->
                            fault(
                                key,
                                "cannot be `" + text + "`",
                                "Did you mean `"
                                    + Spelling.nearest(text, choices.keySet()).orElse("")
                                    + "`? Allowed: "
                                    + String.join(", ", choices.keySet()))));
  }

  /** An error that names the file, the section and the key. */
  public InputException fault(String key, String problem, String remedy) {
    return new InputException(file, title + "`" + key + "`", problem, remedy);
  }

  /** Every value, in a fixed order: for cache keys and records of what made a result. */
  @Override
  public String toString() {
    return values.toString();
  }

  private List<JsonNode> elements(String key) {
    List<JsonNode> elements = new ArrayList<>();
    value(key, any -> true, "")
        .ifPresent(value -> (value.isArray() ? value : List.of(value)).forEach(elements::add));
    return elements;
  }

  private Optional<JsonNode> value(String key, Predicate<JsonNode> valid, String expected) {
    JsonNode value = values.get(canonical(key));
    if (value != null && !valid.test(value)) {
      throw fault(key, "cannot be " + value, "It must be " + expected);
    }
    return Optional.ofNullable(value);
  }

  private static String canonical(String key) {
    return key.strip().toLowerCase(Locale.ROOT).replace('-', '_');
  }
}
