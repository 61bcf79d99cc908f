package org.coralcensus.demography.regression;

/**
 * The rows of one random term, such as (1|plot).
 *
 * @param levelOfRow numbered from 0, with none unused
 * @param hasSlope whether each level has its own slope on size as well as its own intercept
 */
public record Grouping(int[] levelOfRow, int levels, boolean hasSlope) {
  int width() {
    return hasSlope ? 2 : 1;
  }
}
