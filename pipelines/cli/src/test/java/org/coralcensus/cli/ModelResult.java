package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.testing.SharedData;

/** One model command, run in this process, with what it wrote. */
record ModelResult(int exit, String printed, Path folder) {
  /** Words are split at spaces, and "@name" is a file among the shared tables. Paths may follow. */
  static ModelResult run(Path scratch, String words, Object... more) {
    try {
      Path out = Files.createTempDirectory(scratch, "run").resolve("out");
      Stream<String> typed =
          Arrays.stream(("model " + words).split(" "))
              .map(word -> word.startsWith("@") ? shared(word.substring(1)).toString() : word);
      var printed = new StringWriter();
      int exit =
          Main.run(
              new PrintWriter(printed),
              new PrintWriter(printed),
              Stream.of(
                      typed,
                      Arrays.stream(more).map(Object::toString),
                      Stream.of("--out", out.toString()))
                  .flatMap(part -> part)
                  .toArray(String[]::new));
      return new ModelResult(exit, printed.toString(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path shared(String name) {
    return SharedData.path("tables/" + name);
  }

  /** Results of R (quantreg, popbio) and NumPy. */
  static JsonNode expected(String folder) {
    return json(shared(folder + "/expected.json"));
  }

  static JsonNode json(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode summary() {
    assertThat(exit).as(printed).isZero();
    return json(folder.resolve("summary.json"));
  }

  JsonNode group() {
    return summary().at("/groups/0");
  }

  static JsonNode named(JsonNode list, String key, String name) {
    return list.valueStream()
        .filter(item -> item.get(key).asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + name));
  }

  /** The text of every file, by its name. */
  Map<String, String> files() {
    var texts = new TreeMap<String, String>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        texts.put(folder.relativize(file).toString(), Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }

  /**
   * Every expected value is there, to one part in a million, but for those under the given keys.
   */
  static void assertMatches(JsonNode expected, JsonNode actual, String... except) {
    assertThat(expected.isMissingNode()).isFalse();
    compare("", expected, actual, Set.of(except));
  }

  private static void compare(
      String place, JsonNode expected, JsonNode actual, Set<String> except) {
    if (expected.isObject()) {
      expected.properties().stream()
          .filter(entry -> !except.contains(entry.getKey()))
          .forEach(
              entry ->
                  compare(
                      place + "/" + entry.getKey(),
                      entry.getValue(),
                      actual.path(entry.getKey()),
                      except));
    } else if (expected.isArray()) {
      assertThat(actual.size()).as(place).isEqualTo(expected.size());
      IntStream.range(0, expected.size())
          .forEach(i -> compare(place + "/" + i, expected.get(i), actual.get(i), except));
    } else if (expected.isNumber() && actual.isNumber()) {
      assertThat(actual.asDouble())
          .as(place)
          .isCloseTo(
              expected.asDouble(), within(1e-6 * Math.max(0.1, Math.abs(expected.asDouble()))));
    } else {
      assertThat((Object) actual).as(place).isEqualTo(expected);
    }
  }
}
