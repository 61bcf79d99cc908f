package org.coralcensus.models.report;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.coralcensus.demography.estimate.Reported;

/** Reads a result record by the marks of {@link Reported}, so that no report repeats its keys. */
final class RecordFields {
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

  private RecordFields() {}

  static List<RecordComponent> of(Class<?> type) {
    return Arrays.stream(type.getRecordComponents())
        .filter(field -> !field.isAnnotationPresent(Reported.Omitted.class))
        .toList();
  }

  static String key(RecordComponent field) {
    Reported.Key key = field.getAnnotation(Reported.Key.class);
    return key != null
        ? key.value()
        : WORD_START.matcher(field.getName()).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  static Object value(RecordComponent field, Object result) {
    try {
      return field.getAccessor().invoke(result);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(field + " must belong to a public record", e);
    }
  }
}
