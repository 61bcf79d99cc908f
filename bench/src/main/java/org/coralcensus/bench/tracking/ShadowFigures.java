package org.coralcensus.bench.tracking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.tracking.pixels.ReefImage;
import org.coralcensus.tracking.pixels.ShadowFit;

/** Prints how the alignment by pixels does on real photos. Give it the folder that holds them. */
public final class ShadowFigures {
  private static final int INSIDE_OF_SITE = 320;
  private static final List<String> UNRELATED = List.of("quadrats", "strung-quadrats");
  private static final List<String> OTHERS =
      List.of(
          "reef-outlines/VOS_RGB.png",
          "reef-two-years/2014_RGB_cropped_2.png",
          "recruit-plug/Data1.JPG",
          "overlapping-views/0X7A5358.jpg",
          "plate-colony/AC1252_F7_T_A_C.JPG",
          "reef-after-heatwave/colony_2017.png",
          "reef-after-heatwave/site5_2015.png",
          "tagged-colonies/128_2014.jpg",
          "tagged-colonies/741_2015-07.jpg",
          "tagged-colonies/850_2015-07.jpg",
          "reef-12mp/IMG_6182.JPG");

  private ShadowFigures() {}

  public static void main(String[] args) throws IOException {
    Path photos = Path.of(args[0]);
    twoYears(photos.resolve("reef-after-heatwave"));
    unrelated(photos);
  }

  private static void twoYears(Path folder) {
    ReefImage earlier =
        PosedPhoto.of(folder.resolve("site5_2015.png"), INSIDE_OF_SITE, unit -> unit).reef();
    double[] zooms = {0.8, 0.9, 1, 1.12, 1.25};
    for (int i = 0; i < 24; i++) {
      double degrees = i * 47 % 360;
      double zoom = zooms[i % zooms.length];
      // From the 15th on, shifted by a quarter of the side; from the 19th, tilted instead; the last
      // two mirrored.
      Homography extra =
          i >= 22
              ? new Homography(-1, 0, 0, 0, 1, 0, 0, 0, 1)
              : i >= 18
                  ? new Homography(1, 0, 0, 0, 0.96, 0, 0, 0.12, 1)
                  : Homography.shift(i >= 14 ? 0.5 : 0, 0);
      PosedPhoto later =
          PosedPhoto.of(
              folder.resolve("site5_2017.png"),
              INSIDE_OF_SITE,
              unit ->
                  unit.then(Homography.similarity(zoom, Math.toRadians(degrees), 0, 0))
                      .then(extra));
      long start = System.nanoTime();
      List<ShadowFit> fits = ShadowFit.candidates(earlier, later.reef());
      double seconds = (System.nanoTime() - start) / 1e9;
      Pixel centre = later.photo().centre();
      System.out.printf(
          Locale.ROOT,
          "%-8s %3.0f° x%.2f: %s, scale off by %+.1f%%; rival %s; %.2f s%n",
          i >= 22 ? "mirrored" : i >= 18 ? "tilted" : i >= 14 ? "shifted" : "turned",
          degrees,
          zoom,
          told(fits, 0),
          fits.isEmpty()
              ? 0
              : 100
                  * (fits.get(0).fit().map().zoomAt(centre) / later.fromOriginal().zoomAt(centre)
                      - 1),
          told(fits, 1),
          seconds);
    }
  }

  private static void unrelated(Path photos) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : UNRELATED) {
      try (Stream<Path> listed = Files.list(photos.resolve(folder))) {
        listed.filter(file -> !file.toString().endsWith(".png")).sorted().forEach(files::add);
      }
    }
    OTHERS.forEach(name -> files.add(photos.resolve(name)));
    List<ReefImage> reefs =
        files.stream().map(file -> PosedPhoto.of(file, 0, unit -> unit).reef()).toList();
    int accepted = 0;
    double strongest = 0;
    for (int i = 0; i < reefs.size(); i++) {
      ReefImage mirrored =
          PosedPhoto.of(
                  files.get(i), 0, unit -> unit.then(new Homography(-1, 0, 0, 0, 1, 0, 0, 0, 1)))
              .reef();
      for (int j = 0; j <= i; j++) {

        List<ShadowFit> fits = ShadowFit.candidates(reefs.get(j), j == i ? mirrored : reefs.get(i));
        accepted += fits.stream().anyMatch(ShadowFit::isProven) ? 1 : 0;
        if (!fits.isEmpty() && fits.get(0).evidence() > strongest) {
          strongest = Math.max(strongest, fits.get(0).evidence());
          System.out.println(
              files.get(j).getFileName()
                  + " and "
                  + files.get(i).getFileName()
                  + ": "
                  + told(fits, 0));
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Unrelated and mirrored pairs accepted: %d of %d. Strongest evidence: %.1f%n",
        accepted,
        reefs.size() * (reefs.size() + 1) / 2,
        strongest);
  }

  private static String told(List<ShadowFit> fits, int rank) {
    return fits.stream()
        .skip(rank)
        .findFirst()
        .map(
            fit ->
                String.format(
                    Locale.ROOT,
                    "%s %.0f (%.0f inside)",
                    fit.isProven() ? "proven" : "refused",
                    fit.evidence(),
                    fit.innerEvidence()))
        .orElse("none");
  }
}
