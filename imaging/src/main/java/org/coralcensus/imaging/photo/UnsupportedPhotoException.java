package org.coralcensus.imaging.photo;

/** The built-in reader does not understand a file, though another reader may. */
final class UnsupportedPhotoException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  UnsupportedPhotoException(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** Reads on from the file's name, as in "is a camera raw file". */
  String reason() {
    return reason;
  }
}
