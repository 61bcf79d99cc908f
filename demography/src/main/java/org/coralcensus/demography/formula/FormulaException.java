package org.coralcensus.demography.formula;

/** A mistake in a formula. Its message shows the formula, with a mark under the place. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String formula;
  private final int position;
  private final String problem;

  FormulaException(String formula, int position, String problem) {
    this.formula = formula;
    this.position = position;
    this.problem = problem;
  }

  /** Completes the words "The formula". */
  public String problem() {
    return problem;
  }

  /** The formula and the mark, each on a new line. */
  public String pointer() {
    return "\n    " + formula + "\n    " + " ".repeat(position) + "^";
  }

  @Override
  public String getMessage() {
    return "The formula " + problem + "." + pointer();
  }
}
