package org.coralcensus.bench.outlining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.editing.propose.ProposalRequest;
import org.coralcensus.editing.propose.StudyProposals;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.Progress;
import org.coralcensus.tables.results.FileTrees;
import org.opencv.imgcodecs.Imgcodecs;

/** A study in a temporary folder, so that proposals are measured as a user gets them. */
final class TrialStudy implements AutoCloseable {
  private final Path folder;
  private final StringBuilder rows = new StringBuilder();

  /** {@code column} is {@code plot}, or {@code colony} for tagged colonies. */
  TrialStudy(String column) {
    try {
      folder = Files.createTempDirectory("coralcensus-bench");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows.append("photo,").append(column).append(",date,mm_per_px\n");
  }

  /** Adds a photo, and returns its name. With no colonies it is not outlined. */
  String add(String plot, int year, Picture picture, List<ColonyOutline> colonies) {
    String stem = plot + "-" + year;
    Imgcodecs.imwrite(folder.resolve(stem + ".jpg").toString(), picture.pixels());
    if (!colonies.isEmpty()) {
      DrawingFile.write(
          folder.resolve(stem + ".geojson"),
          colonies.stream()
              .map(c -> new Drawing(c.id(), c.taxon(), Shape.Area.of(c.region())))
              .toList());
    }
    rows.append(stem + ".jpg," + plot + "," + year + "-06-01,1\n");
    AtomicFile.write(folder.resolve("photos.csv"), rows.toString());
    return stem + ".jpg";
  }

  Path folder() {
    return folder;
  }

  void propose(OutliningEngine engine, boolean carriedOnly) {
    var request = new ProposalRequest(engine, row -> true, carriedOnly);
    StudyProposals.propose(
        Study.open(folder),
        request,
        Progress.SILENT,
        outcome -> System.err.println("  " + outcome.row().name() + ": " + outcome.account()));
  }

  List<Proposal> proposals(String photo) {
    Study study = Study.open(folder);
    return ProposalFile.of(study, study.rowNamed(photo)).pending().stream()
        .map(Proposal::new)
        .toList();
  }

  /** Empty for a colony that looks dead. */
  static PixelRegion region(Proposal proposal) {
    return proposal.drawing().shape() instanceof Shape.Area area
        ? area.region()
        : PixelRegion.EMPTY;
  }

  /** {@code -Dkeep=true} leaves the folder to be looked at. */
  @Override
  public void close() {
    if (Boolean.getBoolean("keep")) {
      System.err.println("  kept " + folder);
      return;
    }
    try {
      FileTrees.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
