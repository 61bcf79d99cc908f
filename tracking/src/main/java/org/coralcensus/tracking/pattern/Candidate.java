package org.coralcensus.tracking.pattern;

import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;

/**
 * A map from an earlier flat photo to a later one, with the colonies' verdict on it.
 *
 * @param fit empty when too few points agreed to improve on the first guess
 */
public record Candidate(Homography map, Optional<RobustFit> fit, Agreement agreement) {}
