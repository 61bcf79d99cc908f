package org.coralcensus.imaging.text;

/** A cell or a name cannot be read. Whoever catches this adds the file and the place. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final String remedy;

  public BadValueException(String problem, String remedy) {
    super(problem, null, false, false);
    this.problem = problem;
    this.remedy = remedy;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }
}
