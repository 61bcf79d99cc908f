package org.coralcensus.demography.estimate;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A value, or the reason that there is none. It never holds a NaN or an infinity as its value.
 *
 * @param reason completes the words "undefined, because"; empty when there is a value
 */
public record Answer<T>(Optional<T> value, String reason) {
  public static <T> Answer<T> known(T value) {
    return value instanceof Double number && !Double.isFinite(number)
        ? undefined("the data give no finite value")
        : new Answer<>(Optional.of(value), "");
  }

  public static <T> Answer<T> undefined(String reason) {
    return new Answer<>(Optional.empty(), reason);
  }

  /** Runs a calculation that may throw {@link UndefinedException}. */
  public static <T> Answer<T> of(Supplier<T> calculation) {
    try {
      return known(calculation.get());
    } catch (UndefinedException e) {
      return undefined(e.reason());
    }
  }

  public boolean isDefined() {
    return value.isPresent();
  }

  /**
   * The value. Without one, whatever is being calculated from it is undefined for the same reason.
   */
  public T get() {
    return value.orElseThrow(() -> new UndefinedException(reason));
  }

  public <R> Answer<R> map(Function<T, R> calculation) {
    return isDefined() ? of(() -> calculation.apply(get())) : undefined(reason);
  }

  public void ifDefined(Consumer<T> action) {
    value.ifPresent(action);
  }
}
