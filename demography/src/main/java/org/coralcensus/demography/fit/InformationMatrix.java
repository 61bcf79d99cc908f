package org.coralcensus.demography.fit;

/**
 * The running sums of a symmetric 2 × 2 information matrix for an intercept and a slope, which need
 * no array of the rows.
 */
final class InformationMatrix {
  double intercept;
  double mixed;
  double slope;

  /** Adds an observation whose mean changes by these amounts with the two coefficients. */
  void add(double weight, double byIntercept, double bySlope) {
    intercept += weight * byIntercept * byIntercept;
    mixed += weight * byIntercept * bySlope;
    slope += weight * bySlope * bySlope;
  }

  double determinant() {
    return intercept * slope - mixed * mixed;
  }

  /** The Newton step for a score. */
  Line solve(double interceptScore, double slopeScore) {
    return new Line(
        (slope * interceptScore - mixed * slopeScore) / determinant(),
        (intercept * slopeScore - mixed * interceptScore) / determinant());
  }
}
