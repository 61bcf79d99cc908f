package org.coralcensus.editing.edits;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.RoiSetRevision;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.Study;

/**
 * Where one photo's outlines are saved.
 *
 * @param superseded files in a format that cannot be written, which the first save moves to the
 *     backups since they would rival the new file
 */
record OutlineStore(Path file, List<Path> superseded) {
  static OutlineStore of(Study study, PhotoRow row) {
    Optional<Path> present = study.outlinesOf(row);
    if (study.isOutlinedOnMap(row)) {
      throw new InputException(
          present.orElseThrow(),
          "is a GIS layer, which is only read",
          "Edit it in your GIS, or make a study of it with `coralcensus import`, whose outlines can be edited here");
    }
    if (present.filter(DrawingFile::isWritableFormat).isPresent()) {
      return new OutlineStore(present.get(), List.of());
    }
    if (!row.outlines().isEmpty()) {
      throw new InputException(
          present.orElseThrow(),
          "is in a format that is only read",
          "Convert it with `coralcensus import`, and name the .zip or .geojson file in the photo list");
    }
    Path photo = study.photoOf(row).orElseThrow();
    return new OutlineStore(
        DrawingFile.newBeside(photo),
        present.filter(file -> !file.equals(photo)).map(DrawingFile::parts).orElse(List.of()));
  }

  List<Path> touched() {
    return Stream.concat(Stream.of(file), superseded.stream()).toList();
  }

  void save(List<Drawing> drawings) {
    RoiSetRevision.write(file, drawings);
    superseded.forEach(History::delete);
  }
}
