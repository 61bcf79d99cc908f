package org.coralcensus.demography.estimate;

/** The data cannot give the quantity that was asked for. {@link Answer} turns it into a result. */
public final class UndefinedException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason completes the words "undefined, because". */
  public UndefinedException(String reason) {
    super("undefined, because " + reason);
    this.reason = reason;
  }

  public static void unless(boolean defined, String reason) {
    if (!defined) {
      throw new UndefinedException(reason);
    }
  }

  public String reason() {
    return reason;
  }
}
