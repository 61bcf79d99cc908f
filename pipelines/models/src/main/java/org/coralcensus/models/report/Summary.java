package org.coralcensus.models.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Reported;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.tables.grid.Numbers;

/** One object of summary.json. A value that is undefined is null, and "undefined" says why. */
public final class Summary {
  /** More than any result means, and few enough to hide most rounding error. */
  static final int DIGITS = 12;

  private final Map<String, Answer<?>> values = new LinkedHashMap<>();

  /**
   * Takes numbers, text, matrices, lines, records, and arrays, lists and maps of them. An
   * estimate's interval goes under the same key with "_ci" added.
   */
  public Summary put(String key, Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(found -> put(key, found));
      return this;
    }
    if (value instanceof Estimate estimate) {
      return put(key, estimate.value()).put(key + "_ci", estimate.interval());
    }

    values.put(key, value instanceof Answer<?> answer ? answer : Answer.known(value));
    return this;
  }

  /** Adds every entry of a result record, a map or another summary. */
  public Summary putAll(Object result) {
    if (result instanceof Summary other) {
      values.putAll(other.values);
    } else if (result instanceof Optional<?> optional) {
      optional.ifPresent(this::putAll);
    } else if (result instanceof Map<?, ?> map) {
      map.forEach((key, value) -> put(key.toString(), value));
    } else {
      for (RecordComponent field : RecordFields.of(result.getClass())) {
        Object value = RecordFields.value(field, result);
        if (field.isAnnotationPresent(Reported.Inline.class)) {
          putAll(value);
        } else {
          put(RecordFields.key(field), value);
        }
      }
    }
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
    if (value instanceof Number number) {
      json.writeNumber(
          Double.isFinite(number.doubleValue())
              ? Numbers.significant(number.doubleValue(), DIGITS)
              : "null");
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof double[] numbers) {
      write(json, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Matrix matrix) {
      write(json, List.of(matrix.rows()));
    } else if (value instanceof ConfidenceInterval interval) {
      write(json, List.of(interval.low(), interval.high()));
    } else if (value instanceof Formula formula) {
      json.writeString(formula.text());
    } else if (value instanceof Line line) {
      write(json, line.coefficients());
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      new Summary().putAll(value).writeFields(json);
    }
  }
}
