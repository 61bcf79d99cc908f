package org.coralcensus.imaging.geometry;

/** A position on the reef's plane. The axes turn as the photo's do, with y downward. */
public record PlanePoint(double xCm, double yCm) {}
