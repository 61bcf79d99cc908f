package org.coralcensus.models.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.tables.grid.Numbers;

/** One object of summary.json. A value that is undefined is null, and "undefined" says why. */
public final class Summary {
  /** More than any result means, and few enough to be the same on every processor. */
  static final int DIGITS = 12;

  private final Map<String, Answer<?>> values = new LinkedHashMap<>();

  /** Takes numbers, text, booleans, arrays of doubles, matrices, intervals, summaries and lists. */
  public Summary put(String key, Object value) {
    values.put(key, value instanceof Answer<?> answer ? answer : Answer.known(value));
    return this;
  }

  /** For a value that may turn out to be undefined. */
  public Summary compute(String key, Supplier<?> calculation) {
    return put(key, Answer.of(calculation));
  }

  /** The interval goes under the same key with "_ci" added. */
  public Summary estimate(String key, Estimate estimate) {
    return put(key, estimate.value()).put(key + "_ci", estimate.interval());
  }

  public Summary putAll(Summary other) {
    values.putAll(other.values);
    return this;
  }

  /** The keys that are undefined, by their reason. Intervals of undefined values are left out. */
  Map<String, List<String>> undefined() {
    var byReason = new LinkedHashMap<String, List<String>>();
    values.forEach(
        (key, answer) -> {
          Answer<?> value =
              key.endsWith("_ci") ? values.get(key.substring(0, key.length() - 3)) : null;
          if (!answer.isDefined() && (value == null || value.isDefined())) {
            byReason.computeIfAbsent(answer.reason(), unused -> new ArrayList<>()).add(key);
          }
        });
    return byReason;
  }

  String json() {
    var text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(json, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void writeFields(JsonGenerator json) throws IOException {
    json.writeStartObject();
    var reasons = new Summary();
    for (Map.Entry<String, Answer<?>> entry : values.entrySet()) {
      json.writeFieldName(entry.getKey());
      if (entry.getValue().isDefined()) {
        write(json, entry.getValue().get());
      } else {
        json.writeNull();
        reasons.put(entry.getKey(), "undefined, because " + entry.getValue().reason());
      }
    }
    if (!reasons.values.isEmpty()) {
      json.writeFieldName("undefined");
      reasons.writeFields(json);
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Summary summary) {
      summary.writeFields(json);
    } else if (value instanceof Number number) {
      json.writeNumber(
          Double.isFinite(number.doubleValue())
              ? Numbers.significant(number.doubleValue(), DIGITS)
              : "null");
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else {
      json.writeStartArray();
      for (Object item : items(value)) {
        write(json, item);
      }
      json.writeEndArray();
    }
  }

  private static List<?> items(Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    } else if (value instanceof Matrix matrix) {
      return List.of(matrix.rows());
    } else if (value instanceof ConfidenceInterval interval) {
      return List.of(interval.low(), interval.high());
    }
    return (List<?>) value;
  }
}
