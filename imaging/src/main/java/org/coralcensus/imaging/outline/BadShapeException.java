package org.coralcensus.imaging.outline;

/** One shape is damaged or over a limit. Whoever knows its file and id tells the user. */
final class BadShapeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String problem;

  BadShapeException(String problem) {
    super(problem);
    this.problem = problem;
  }

  String problem() {
    return problem;
  }
}
