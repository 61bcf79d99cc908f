package org.coralcensus.fiji.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  @TempDir Path folder;

  @Test
  void escapeCancelsARunBeforeItPublishes() throws IOException {
    DrawingFile.write(
        folder.resolve("a.zip"),
        List.of(new Drawing("1", "", Shape.Area.of(PixelRegion.box(0, 0, 9, 9)))));
    Files.writeString(
        folder.resolve("photos.csv"), "outlines,plot,date,mm_per_px\na.zip,Q,2013-01-01,1\n");
    assertThatThrownBy(
            () ->
                Job.run(
                    "Run",
                    false,
                    job -> {
                      IJ.setKeyDown(KeyEvent.VK_ESCAPE);
                      return CensusRun.run(
                          Study.open(folder), new RunOptions(Optional.empty(), true, 1, job));
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(folder.resolve("results/census.csv")).doesNotExist();
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }
}
