package org.coralcensus.imaging.segment.networks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Remembers the few results that were last asked for. Its owner keeps threads apart. */
final class Recent<K, V> {
  private final Map<K, V> results = new LinkedHashMap<>();
  private final int most;

  Recent(int most) {
    this.most = most;
  }

  /** {@code make} may ask for other results. */
  V get(K key, Supplier<V> make) {
    V result = Objects.requireNonNullElseGet(results.remove(key), make);
    results.put(key, result);
    if (results.size() > most) {
      results.remove(results.keySet().iterator().next());
    }
    return result;
  }
}
