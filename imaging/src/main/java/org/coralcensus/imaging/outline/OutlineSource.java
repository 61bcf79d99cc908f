package org.coralcensus.imaging.outline;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.imaging.files.JsonFile;
import org.jspecify.annotations.Nullable;

/** A file that is to be read for its outlines, and the photo that they are wanted for. */
final class OutlineSource {
  private final Path file;
  private final Optional<Path> photo;
  private final boolean upright;
  private @Nullable JsonNode json;

  OutlineSource(Path file, Optional<Path> photo, boolean upright) {
    this.upright = upright;
    this.file = file;
    this.photo = photo;
  }

  Path file() {
    return file;
  }

  Optional<Path> photo() {
    return photo;
  }

  /** Whether the shapes are wanted on the photo as EXIF turns it, rather than as it is stored. */
  boolean isUpright() {
    return upright;
  }

  boolean isThePhoto() {
    return photo
        .map(path -> path.toAbsolutePath().normalize())
        .equals(Optional.of(file.toAbsolutePath().normalize()));
  }

  /** Parsed once, however many formats look at it. */
  JsonNode json() {
    if (json == null) {
      json = JsonFile.read(file);
    }
    return json;
  }
}
