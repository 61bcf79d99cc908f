package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.layout.CensusTable;
import org.coralcensus.tables.layout.LayoutOptions;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs on files as people have them. */
class FilesAsFoundTest {
  @TempDir Path folder;

  private static void command(int exit, Object... words) {
    Invocation run = Invocation.of(words);
    assertThat(run.exit()).as("%s", run).isEqualTo(exit);
  }

  private static List<String> column(Path study, String file, String name) {
    Table table = Table.read(study.resolve("results").resolve(file));
    return table.rows().stream().map(row -> row.text(table.require(name))).toList();
  }

  /** A colony of 40 by 20 pixels at 1 mm each, so 8 cm². */
  private Path outlinedPhoto(String year) throws IOException {
    Path photo =
        Files.createDirectories(folder.resolve("old archive #1").resolve(year)).resolve("Q 1.JPG");
    ImageIO.write(
        new BufferedImage(200, 100, BufferedImage.TYPE_3BYTE_BGR), "jpeg", photo.toFile());
    DrawingFile.write(
        photo.resolveSibling("Q 1_RoiSet.ZIP"),
        List.of(
            new Drawing("a", "=1+1", Shape.Area.of(PixelRegion.box(20, 20, 60, 40))),
            new Drawing(
                "s",
                "scale 10 cm",
                new Shape.Line(List.of(new Pixel(10, 80), new Pixel(110, 80))))));
    Files.writeString(photo.resolveSibling("._Q 1.JPG"), "litter");
    return photo;
  }

  @Test
  void truncatedPhotoIsNamedAndKillsNoColony() throws IOException {
    outlinedPhoto("2013");
    Path cut = outlinedPhoto("2014");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), (int) Files.size(cut) - 40));
    Path study = folder.resolve("study");
    command(0, "init", folder.resolve("old archive #1"), "--out", study);
    command(1, "run", study);

    assertThat(column(study, "outlines.csv", "taxon")).containsExactly("=1+1");
    assertThat(Double.parseDouble(column(study, "outlines.csv", "area_cm2").get(0)))
        .isCloseTo(8, within(1e-3));
    assertThat(column(study, "transitions.csv", "fate")).doesNotContain("death");
    assertThat(study.resolve("results/review.csv")).content().contains("2014/Q 1.JPG", "truncated");
  }

  @Test
  void tagLabProjectRunsWithoutPhotosAndBothTablesTellTheSameStory() {
    Path study = folder.resolve("study");
    command(
        0,
        "import",
        "taglab",
        SharedData.path("photos/reef-two-years/multi-temporal_comparison_project.json"),
        "--links",
        "--out",
        study);
    command(0, "run", study);

    assertThat(study.resolve("coralcensus.toml")).content().contains("\nregistered = true");
    assertThat(column(study, "outlines.csv", "area_cm2")).hasSize(53 + 59).doesNotContain("");
    assertThat(column(study, "links.csv", "outline")).hasSizeGreaterThanOrEqualTo(44);
    assertThat(story(study, "census.csv"))
        .containsExactlyInAnyOrderElementsOf(story(study, "transitions.csv"));
  }

  private static List<String> story(Path study, String table) {
    return CensusTable.read(study.resolve("results").resolve(table), LayoutOptions.DETECT)
        .transitions()
        .stream()
        .map(t -> t.colony() + " " + t.outcome() + " " + t.showsSurvival() + " " + t.showsGrowth())
        .toList();
  }
}
