package org.coralcensus.demography.regression;

import java.util.Map;

/**
 * The fitted coefficient of each column of a design, with its standard error.
 *
 * @param dependencies for each column that was dropped, and so has the value 0, the weights with
 *     which the columns sum to nothing in every row
 */
public record Coefficients(double[] values, double[] errors, Map<Integer, double[]> dependencies) {}
