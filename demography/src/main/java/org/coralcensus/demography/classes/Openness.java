package org.coralcensus.demography.classes;

/** Where a population's recruits come from (Nelsen 2008). */
public enum Openness {
  /** All are the residents' offspring. */
  CLOSED,
  /** All come from outside. */
  OPEN,
  /** Small ones come from outside; large ones are budded off by large residents. */
  SEMI_OPEN
}
