package org.coralcensus.bench.runs;

import ij.IJ;
import ij.ImagePlus;
import ij.io.RoiDecoder;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;

/** The baseline: ImageJ opens each photo of a study and measures its ROIs, and does no more. */
public final class ImageJBaseline {
  private ImageJBaseline() {}

  public static void main(String[] args) throws IOException {
    var results = new ResultsTable();
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path photo :
          files
              .filter(
                  file ->
                      file.toString().endsWith(".jpg")
                          && !file.startsWith(Path.of(args[0], "results")))
              .sorted()
              .toList()) {
        ImagePlus image = IJ.openImage(photo.toString());
        var analyzer =
            new Analyzer(
                image,
                Measurements.AREA
                    | Measurements.PERIMETER
                    | Measurements.CENTROID
                    | Measurements.FERET,
                results);
        try (var rois =
            new ZipInputStream(
                Files.newInputStream(Path.of(photo.toString().replace(".jpg", ".zip"))))) {
          while (rois.getNextEntry() != null) {
            image.setRoi(RoiDecoder.openFromByteArray(rois.readAllBytes()));
            analyzer.measure();
          }
        }
        image.flush();
      }
    }
    System.out.println(results.size() + " measurements");
  }
}
