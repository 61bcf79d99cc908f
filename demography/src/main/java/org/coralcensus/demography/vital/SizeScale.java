package org.coralcensus.demography.vital;

/** The scale on which sizes enter a model. */
public enum SizeScale {
  LINEAR,
  LOG10,
  LN;

  /** From a measured size to the model's. */
  public double apply(double size) {
    return switch (this) {
      case LINEAR -> size;
      case LOG10 -> Math.log10(size);
      case LN -> Math.log(size);
    };
  }

  /** From the model's size to a measured one. */
  public double undo(double z) {
    return switch (this) {
      case LINEAR -> z;
      case LOG10 -> Math.pow(10, z);
      case LN -> Math.exp(z);
    };
  }
}
