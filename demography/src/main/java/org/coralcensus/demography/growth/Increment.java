package org.coralcensus.demography.growth;

import java.util.List;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;

/**
 * What one colony added over one interval, treating it as a disc of the same area.
 *
 * @param years the interval's length; 1 if the table gives none, so that rates are per step
 * @param steps the time steps that it spans
 * @param addedRadius in cm per year
 */
public record Increment(
    Transition row, double years, double steps, double addedRadius, double logArea) {
  /** The survivors whose two sizes can be believed. */
  public static List<Increment> allOf(List<Transition> rows, TimeStep step) {
    return rows.stream().filter(Transition::showsGrowth).map(row -> of(row, step)).toList();
  }

  public static Increment of(Transition row, TimeStep step) {
    double years = row.years() > 0 ? row.years() : step.isKnown() ? step.years() : 1;
    return new Increment(
        row,
        years,
        step.stepsIn(row),
        (radiusOf(row.sizeNext()) - radiusOf(row.size())) / years,
        Math.log10(row.size()));
  }

  public static double radiusOf(double area) {
    return Math.sqrt(area / Math.PI);
  }

  /** The area after adding to the radius with no loss. */
  public static double potentialArea(double area, double addedRadius) {
    double radius = Math.max(0, radiusOf(area) + addedRadius);
    return Math.PI * radius * radius;
  }

  /** The next area over the area that this yearly growth would give, compounded to one step. */
  public double shareKept(double potentialGrowth) {
    double share = row.sizeNext() / potentialArea(row.size(), potentialGrowth * years);
    return steps == 1 ? share : Math.pow(share, 1 / steps);
  }
}
