package org.coralcensus.tracking.identity;

import java.util.ArrayList;
import java.util.List;

/** A life while it is being followed. Tracks are compared by identity. */
final class Track {
  private final int first;
  private final boolean spotWasBare;
  private final List<Sighting> sightings = new ArrayList<>();
  private List<Body> lastSeen = List.of();
  private String tag = "";

  Track(int first, boolean spotWasBare) {
    this.first = first;
    this.spotWasBare = spotWasBare;
  }

  String tag() {
    return tag;
  }

  void tagAs(String newTag) {
    tag = newTag;
  }

  List<Body> lastSeen() {
    return lastSeen;
  }

  double lastArea() {
    return lastSeen.stream().mapToDouble(body -> body.footprint().area()).sum();
  }

  void record(Sighting sighting, List<Body> bodies) {
    sightings.add(sighting);
    lastSeen = bodies.isEmpty() ? lastSeen : bodies;
  }

  Life life() {
    return new Life(first, List.copyOf(sightings), spotWasBare);
  }
}
