package org.coralcensus.imaging;

import java.nio.file.Path;

/** A fault in what the user supplied. The message names the file, the place and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** For faults that belong to no file, such as a flag. The message must hold the remedy. */
  public InputException(String message) {
    super(message);
  }

  public InputException(Path file, String problem, String remedy) {
    super(file + ": " + problem + ". " + remedy + ".");
  }

  public InputException(Path file, String place, String problem, String remedy) {
    super(file + ", " + place + ": " + problem + ". " + remedy + ".");
  }

  /** Keeps the library's own exception for {@code --debug}. */
  public InputException because(Throwable cause) {
    initCause(cause);
    return this;
  }
}
