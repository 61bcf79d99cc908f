package org.coralcensus.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coralcensus.tracking.Scenes.aligned;
import static org.coralcensus.tracking.Scenes.disc;
import static org.coralcensus.tracking.Scenes.fatesOf;
import static org.coralcensus.tracking.Scenes.linksOf;
import static org.coralcensus.tracking.Scenes.marked;
import static org.coralcensus.tracking.Scenes.moved;
import static org.coralcensus.tracking.Scenes.photographed;
import static org.coralcensus.tracking.Scenes.view;
import static org.coralcensus.tracking.census.Fate.UNKNOWN;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.fixtures.reef.Camera;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.outline.TagLabProject;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.testing.SharedData;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tracking on real photos and real outlines. */
class RealReefTest {
  private static final ImageSize CANVAS = new ImageSize(5000, 5000);

  /** The links are TagLab's, and the true areas are those of the untouched 2014 outlines. */
  @ParameterizedTest
  @CsvSource({"0, 1, 0", "37, 0.8, 15", "110, 1.25, 20", "200, 0.6, 10", "300, 1, 25"})
  void twoYearsAlignByColoniesAloneAndCarryTheScale(double roll, double zoom, double tilt) {
    TagLabProject project =
        TagLabProject.read(
            SharedData.path("photos/reef-two-years/multi-temporal_comparison_project.json"));
    TagLabProject.Image first = project.images().get(0);
    List<Drawing> second = project.images().get(1).regions().drawings();
    ImageSize size = first.size().orElseThrow();
    Camera camera =
        Camera.aimed(
            LensProfile.radial(CANVAS, 3000, 0), size.centre(), 3000 / zoom, tilt, 50, roll);
    double mmPerPx = first.mmPerPx().orElseThrow();
    PlotCensus census =
        aligned(
            view(
                "2013",
                2013,
                size,
                first.regions().drawings(),
                Optional.of(Scale.ofMmPerPx(mmPerPx))),
            marked(2014, CANVAS, moved(second, camera.toIdeal())));

    List<String> expected =
        project.correspondences().stream()
            .filter(TagLabProject.Correspondence::isLink)
            .map(link -> link.region().orElseThrow() + ">" + link.regionNext().orElseThrow())
            .toList();
    long found = expected.stream().filter(linksOf(census)::contains).count();
    double[] errors =
        IntStream.range(0, second.size())
            .mapToDouble(
                i ->
                    Math.abs(
                        census.photos().get(1).measures().get(i).areaCm2()
                                / (((Shape.Area) second.get(i).shape()).region().area()
                                    * mmPerPx
                                    * mmPerPx
                                    / 100)
                            - 1))
            .sorted()
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "Two years, tilt %.0f: %d of %d links, %d others, median area error %.2f%%%n",
        tilt,
        found,
        expected.size(),
        census.links().size() - found,
        100 * errors[errors.length / 2]);
    assertThat(expected).hasSize(44);
    assertThat(found).isGreaterThanOrEqualTo(42);
    // TagLab's list omits some plain matches, so a few further links are right.
    assertThat(census.links().size() - found).isLessThanOrEqualTo(8);
    assertThat(errors[errors.length / 2]).isLessThan(0.02);
  }

  @Test
  void mirrorImageOfAReefIsAnotherReef() {
    TagLabProject project =
        TagLabProject.read(
            SharedData.path("photos/reef-two-years/multi-temporal_comparison_project.json"));
    ImageSize size = project.images().get(0).size().orElseThrow();
    var mirror = new Homography(-1, 0, size.width(), 0, 1, 0, 0, 0, 1);
    assertThat(
            aligned(
                    marked(2013, size, project.images().get(0).regions().drawings()),
                    marked(2014, size, moved(project.images().get(1).regions().drawings(), mirror)))
                .links())
        .isEmpty();
  }

  @Test
  void chainedAlignmentsOfOverlappingViewsAgreeWithDirectOnes() {
    List<View> views =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    photographed(
                        2000 + i,
                        SharedData.path("photos/overlapping-views/0X7A53" + (58 + i) + ".jpg"),
                        List.of()))
            .toList();
    PlotLayout chain = aligned(views.toArray(View[]::new)).layout();
    assertThat(chain.edges()).hasSize(11);
    double[] gaps =
        IntStream.range(0, 9)
            .mapToDouble(
                i -> {
                  Homography direct =
                      aligned(views.get(i), views.get(i + 3))
                          .layout()
                          .edges()
                          .get(0)
                          .alignment()
                          .map();
                  Homography chained =
                      chain.between(chain.flatPhotos().get(i), chain.flatPhotos().get(i + 3));
                  return chain.flatPhotos().get(i).probes().stream()
                      .filter(
                          probe ->
                              chain.flatPhotos().get(i + 3).visible().contains(direct.apply(probe)))
                      .mapToDouble(probe -> direct.apply(probe).distanceTo(chained.apply(probe)))
                      .average()
                      .orElseThrow();
                })
            .sorted()
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "Overlapping views, three steps against one: median %.1f px, worst %.1f px%n",
        gaps[4],
        gaps[8]);
    // The reef has relief, so each pair settles on a slightly different plane.
    assertThat(gaps[4]).as("1% of the diagonal").isLessThan(7.7);
    assertThat(gaps[8]).as("2% of the diagonal").isLessThan(15.4);
  }

  @ParameterizedTest
  @CsvSource({
    "lter3_out10m_pole4-5_qu5_20080404, lter4_out10m_pole2-3_qu1_20080407",
    "lter3_out10m_pole4-5_qu5_20080404, lter4_out10m_pole3-4_qu1_20080407",
    "lter4_out10m_pole2-3_qu1_20080407, lter4_out10m_pole3-4_qu1_20080407"
  })
  void unrelatedQuadratsDoNotAlignOnTheirCommonFrame(String one, String other) {
    PlotCensus census =
        aligned(
            photographed(
                2013,
                SharedData.path("photos/quadrats/mcr_" + one + ".jpg"),
                List.of(disc(600, 600, 80))),
            photographed(
                2014,
                SharedData.path("photos/quadrats/mcr_" + other + ".jpg"),
                List.of(disc(1300, 900, 80))));
    assertThat(census.layout().edges()).isEmpty();
    assertThat(fatesOf(census)).containsOnly(UNKNOWN);
  }
}
