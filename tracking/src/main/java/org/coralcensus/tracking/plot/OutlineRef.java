package org.coralcensus.tracking.plot;

/** An outline as people name it: by its photo and its id. */
public record OutlineRef(String photo, String outline) {}
