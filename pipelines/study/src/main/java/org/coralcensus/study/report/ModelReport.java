package org.coralcensus.study.report;

import java.util.List;
import java.util.Optional;

/**
 * One of the study's models.
 *
 * @param page its report's path within the results; empty when it could not be fitted
 * @param sentences what it found, or why it could not be fitted
 * @param warnings what a reader of those sentences should know
 */
public record ModelReport(
    String name, Optional<String> page, List<String> sentences, List<String> warnings) {}
