package org.coralcensus.imaging.photo;

import java.nio.file.Path;

/** One way to open photos. Both methods throw {@code InputException} for a file they cannot use. */
interface PhotoReader {
  PhotoInfo info(Path file);

  /** Pixels in stored orientation, grey or colour, with a long side of at least that asked for. */
  Picture decode(Path file, int longSideAtLeast, boolean colour);
}
