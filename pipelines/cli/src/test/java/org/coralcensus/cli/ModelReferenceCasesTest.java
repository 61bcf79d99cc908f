package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The values of R 4.2 with lme4 1.1-31 for formulas, shapes, fission, size error and transients.
 */
class ModelReferenceCasesTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  @TempDir Path scratch;

  @Test
  void everyCaseMatches() {
    JsonNode cases = ModelResult.expected("extended").get("cases");
    assertThat(cases.size()).isGreaterThanOrEqualTo(19);
    cases
        .properties()
        .forEach(
            one -> {
              List<String> words =
                  WORD.matcher(one.getValue().get("command").asText())
                      .results()
                      .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                      .map(
                          word ->
                              word.endsWith(".csv") ? ModelResult.shared(word).toString() : word)
                      .toList();
              compare(
                  one.getKey(),
                  one.getValue().get("summary"),
                  ModelResult.run(scratch, words.get(1), words.stream().skip(2).toArray())
                      .summary());
            });
  }

  private static void compare(String place, JsonNode expected, JsonNode ours) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              entry ->
                  compare(
                      place + "/" + entry.getKey(), entry.getValue(), ours.path(entry.getKey())));
    } else if (expected.isArray()) {
      assertThat(ours.size()).as(place).isEqualTo(expected.size());
      IntStream.range(0, expected.size())
          .forEach(i -> compare(place + "/" + i, expected.get(i), ours.get(i)));
    } else if (expected.isNumber()) {
      assertThat(ours.isNumber()).as(place).isTrue();
      assertThat(ours.asDouble())
          .as(place)
          .isCloseTo(expected.asDouble(), within(tolerance(place, expected)));
    } else {
      assertThat((Object) ours).as(place).isEqualTo(expected);
    }
  }

  private static double tolerance(String place, JsonNode expected) {
    double size = Math.abs(expected.asDouble());
    if (place.matches(".*/lambda\\w*")) {
      return 0.0002;
    }
    if (place.matches(".*(log_likelihood|aic)")) {
      return 0.02;
    }
    if (expected.isInt()) {
      return 1e-6;
    }
    return place.contains("/se/")
        ? 0.03 * size
        : place.endsWith("correlation") ? 0.01 : 0.001 * Math.max(1, size);
  }
}
