package org.coralcensus.imaging.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coralcensus.imaging.geometry.ImageSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackPagesTest {
  private static final ImageSize SIZE = new ImageSize(40, 40);
  @TempDir Path folder;

  @Test
  void onlyTheFirstPagesRoisBelongToAStack() throws IOException {
    Path stack = saved(3, 1, 2, 0, 3);
    DrawingSet set = new OutlineFiles().read(stack, stack, SIZE);
    assertThat(set.drawings()).extracting(Drawing::name).containsExactly("on 1", "on 0");
    assertThat(set.remarks().toString()).contains("left out: 2");
  }

  @Test
  void aPageThatWasSavedAloneKeepsItsRois() throws IOException {
    Path page = saved(1, 2, 2);
    assertThat(new OutlineFiles().read(page, page, SIZE).drawings()).hasSize(2);
  }

  @Test
  void roisOfSeveralPagesAreRefusedForASinglePicture() throws IOException {
    Path page = saved(1, 1, 2);
    assertThatThrownBy(() -> new OutlineFiles().read(page, page, SIZE))
        .hasMessageContaining("2 pages of a stack");
  }

  private Path saved(int pages, int... positions) throws IOException {
    var image = new ImagePlus("", ImageStack.create(40, 40, pages, 8));
    var overlay = new Overlay();
    for (int position : positions) {
      var roi = new Roi(5, 5, 10, 10);
      roi.setPosition(position);
      overlay.add(roi, "on " + position);
    }
    image.setOverlay(overlay);
    return Files.write(folder.resolve("a.tif"), new FileSaver(image).serialize());
  }
}
