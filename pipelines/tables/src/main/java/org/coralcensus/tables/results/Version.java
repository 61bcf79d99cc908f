package org.coralcensus.tables.results;

import java.util.Objects;

/** The release of Coral Census that is running. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
