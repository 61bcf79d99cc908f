package org.coralcensus.tables.layout;

/** Notices repeats among millions of keys by keeping only a 64-bit hash (FNV-1a) of each. */
final class Fingerprints {
  private static final long BASIS = 0xcbf29ce484222325L;
  private static final long PRIME = 0x100000001b3L;

  private final long[] slots;

  Fingerprints(int most) {
    slots = new long[2 * most + 1];
  }

  /** Whether the key made of these parts is new. */
  boolean add(long number, String... parts) {
    long hash = (BASIS ^ number) * PRIME;
    for (String part : parts) {
      for (int i = 0; i < part.length(); i++) {
        hash = (hash ^ part.charAt(i)) * PRIME;
      }
      hash *= PRIME;
    }
    int slot = Math.floorMod(hash, slots.length);
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = (slot + 1) % slots.length;
    }
    boolean fresh = slots[slot] == 0;
    slots[slot] = hash;
    return fresh;
  }
}
