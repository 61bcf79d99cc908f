package org.coralcensus.tables.layout;

import java.util.BitSet;

/** Notices repeats among millions of keys by keeping only a 64-bit hash (FNV-1a) of each. */
final class Fingerprints {
  private static final long BASIS = 0xcbf29ce484222325L;
  private static final long PRIME = 0x100000001b3L;

  /** 0 at a place that has no key. */
  private final long[] hashes;

  Fingerprints(int places) {
    hashes = new long[places];
  }

  void set(int place, long number, String... parts) {
    long hash = (BASIS ^ number) * PRIME;
    for (String part : parts) {
      for (int i = 0; i < part.length(); i++) {
        hash = (hash ^ part.charAt(i)) * PRIME;
      }
      hash *= PRIME;
    }
    hashes[place] = hash;
  }

  /** The places whose key stands earlier too. In a loop of their own, the look-ups overlap. */
  BitSet repeats() {
    var repeats = new BitSet();
    long[] slots = new long[2 * hashes.length + 1];
    for (int place = 0; place < hashes.length; place++) {
      long hash = hashes[place];
      if (hash != 0) {
        int slot = Math.floorMod(Long.hashCode(hash), slots.length);
        while (slots[slot] != 0 && slots[slot] != hash) {
          slot = (slot + 1) % slots.length;
        }
        if (slots[slot] == hash) {
          repeats.set(place);
        }
        slots[slot] = hash;
      }
    }
    return repeats;
  }
}
