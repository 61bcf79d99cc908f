package org.coralcensus.imaging.markup;

/** Abandons the reading of one drawing. {@link Markup} turns it into a {@link Misnamed}. */
final class NameFault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String problem;
  private final String remedy;

  NameFault(String problem, String remedy) {
    super(problem, null, false, false);
    this.problem = problem;
    this.remedy = remedy;
  }

  String problem() {
    return problem;
  }

  String remedy() {
    return remedy;
  }
}
