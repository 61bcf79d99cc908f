package org.coralcensus.demography.estimate;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks on the components of a result record, from which summary.json and the tables are made. An
 * unmarked component is written under its own name in snake case; an empty Optional is left out.
 */
public final class Reported {
  private Reported() {}

  /** The key, where it is not the component's name. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  public @interface Key {
    String value();
  }

  /** The component's own keys stand among those of the record that holds it. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  public @interface Inline {}

  /** For sentences and figures only. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  public @interface Omitted {}

  /** What a table's column holds. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  public @interface Meaning {
    String value();

    String unit() default "";

    /** For an estimate: the name of its limits' columns, where * stands for low and high. */
    String limits() default "*";
  }
}
