package org.coralcensus.editing.propose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.cues.BuiltInEngine;
import org.coralcensus.imaging.weights.DownloadProgress;
import org.coralcensus.imaging.weights.PublishedModel;
import org.coralcensus.imaging.weights.Weights;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class OutlineSessionTest {
  private static final Outlined SQUARE = new Outlined(PixelRegion.box(0, 0, 100, 100), 0.9);
  @TempDir Path folder;

  @Test
  void anOutlineStopsAtTheFrameTheRigAndItsNeighbours() {
    var barriers =
        Barriers.of(
            List.of(
                box("frame 50x50 cm", 10, -50, 400, 400),
                box("rig", 0, 90, 400, 400),
                box("Porites", 80, 0, 200, 200)));
    assertThat(Regions.overlap(barriers.stopped(SQUARE).region(), PixelRegion.box(10, 0, 80, 90)))
        .isEqualTo(1);
  }

  @Test
  void aColonyDrawnTwiceIsLeftWhole() {
    assertThat(Barriers.of(List.of(box("Porites", 2, 2, 99, 99))).stopped(SQUARE))
        .isEqualTo(SQUARE);
  }

  @Test
  void anOutlineRecordsItsEngineAndWhetherItWasCorrected() throws IOException {
    Path photo =
        Files.write(folder.resolve("a.png"), TestPhotos.encoded(TestPhotos.noise(200, 200), "png"));
    Prompt box = Prompt.box(new Envelope(50, 150, 50, 150));
    try (var session = OutlineSession.open(photo, new BuiltInEngine())) {
      Drawing first = session.outline("1", "", box).orElseThrow();
      Drawing second =
          session.outline("1", "", box.withClick(new Pixel(60, 60), true)).orElseThrow();
      assertThat(first.properties()).containsEntry("engine", "builtin");
      assertThat(Stream.of(first, second).map(DrawnBy::of))
          .containsExactly(DrawnBy.MACHINE, DrawnBy.CORRECTED);
    }
  }

  @Test
  void withoutSoundWeightsTheBuiltInEngineStandsInAndSaysWhy() {
    var weights = new Weights(folder, List.of(PublishedModel.SAM), Map.of("HF_HUB_OFFLINE", "1"));
    List<String> notices = new ArrayList<>();

    OutliningEngine offline =
        EngineChoice.AUTO.fetchAndStart(weights, DownloadProgress.SILENT, notices::add);
    AtomicFile.write(weights.fileOf(PublishedModel.SAM), "not weights");
    OutliningEngine damaged = EngineChoice.AUTO.start(weights, notices::add);

    assertThat(List.of(offline.name(), damaged.name())).containsOnly("builtin");
    assertThat(notices.get(0)).contains("not fetched", "built-in engine");
    assertThat(notices.get(1)).contains("damaged", "built-in engine");
    assertThatThrownBy(() -> EngineChoice.SAM.start(weights, notices::add))
        .hasMessageContaining("damaged");
  }

  private static Drawing box(String name, double left, double top, double right, double bottom) {
    return new Drawing(
        name,
        name,
        Shape.Area.polygon(
            List.of(
                new Pixel(left, top),
                new Pixel(right, top),
                new Pixel(right, bottom),
                new Pixel(left, bottom))));
  }
}
