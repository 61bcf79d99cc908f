package org.coralcensus.imaging.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class TagLabProjectTest {
  @TempDir Path folder;

  @Test
  void stepsAreSummedFromPixelCentresAndIdsDecideFates() throws IOException {
    String project =
        """
        {"working_area": [10, 20, 30, 40],
         "images": [{"id": "a", "acquisition_date": "1955-11-05", "map_px_to_mm_factor": " 1.5",
           "annotations": {"regions": [{"id": 3, "class name": "Empty", "inner contours": [],
                                        "contour": "100 200 40 0 0 20 -40 0"}]}}],
         "correspondences": {"a-b": {"source": "a", "target": "b",
           "correspondences": [[9, 3, -1, 8.0, NaN, "Empty", "grow", "none"]]}}}
        """;
    TagLabProject read = TagLabProject.read(Files.writeString(folder.resolve("p.json"), project));
    TagLabProject.Image image = read.images().get(0);
    Drawing region = image.regions().drawings().get(0);

    assertThat(((Shape.Area) region.shape()).region().bounds())
        .isEqualTo(new Envelope(10.5, 14.5, 20.5, 22.5));
    assertThat(region.name()).isEmpty();
    assertThat(image.date()).isEmpty();
    assertThat(image.mmPerPx()).hasValue(1.5);
    assertThat(image.workingArea().orElseThrow().bounds()).isEqualTo(new Envelope(20, 50, 10, 50));
    assertThat(read.correspondences())
        .containsExactly(
            new TagLabProject.Correspondence("a", Optional.of("3"), "b", Optional.empty()));
  }

  /** The counts are those of Python's json module. */
  @ParameterizedTest
  @CsvSource({
    "reef-two-years/multi-temporal_comparison_project.json, 112, 44",
    "reef-outlines/small_annotated_area_project.json, 308, 0",
    "taglab-projects/prova_coralli2.json, 25, 0",
    "taglab-projects/prova_old_format.json, 12, 0",
    "taglab-projects/provapunti.json, 0, 0"
  })
  void everyGenerationIsRead(String file, int regions, int links) {
    TagLabProject project = TagLabProject.read(SharedData.path("photos/" + file));
    assertThat(project.images().stream().flatMap(image -> image.regions().drawings().stream()))
        .hasSize(regions);
    assertThat(project.correspondences().stream().filter(TagLabProject.Correspondence::isLink))
        .hasSize(links);
  }
}
