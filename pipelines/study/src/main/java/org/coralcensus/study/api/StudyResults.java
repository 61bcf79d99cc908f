package org.coralcensus.study.api;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a run put its tables and report.
 *
 * @param failures why each photo that failed did so; the rest is written
 * @param doubts the rows of {@code review.csv}
 */
public record StudyResults(Path folder, List<String> failures, int doubts) {}
