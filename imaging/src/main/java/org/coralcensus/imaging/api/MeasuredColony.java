package org.coralcensus.imaging.api;

/**
 * One outline, in centimetres on the reef.
 *
 * @param outline its id in its file
 * @param tag empty without one
 */
public record MeasuredColony(
    String outline,
    String taxon,
    String tag,
    double areaCm2,
    double areaSeCm2,
    double perimeterCm,
    double circularity,
    double lengthCm,
    double widthCm) {}
