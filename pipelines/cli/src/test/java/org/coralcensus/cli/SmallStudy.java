package org.coralcensus.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.results.FileTrees;
import org.coralcensus.tables.results.Sha256;

/** Study folders that are quick to make and to run. */
final class SmallStudy {
  private static final SimulatedReef REEF =
      SimulatedReef.of(
          new ReefPlan(3, 3, 3, 14, new ImageSize(640, 480), -0.12, 8, TrueRates.DEFAULT));
  private static final Map<String, byte[]> PHOTOS = new ConcurrentHashMap<>();

  private SmallStudy() {}

  /** Three years of each plot, as maps in millimetres. */
  static Path outlinesOnly(Path folder, int plots) {
    var list = new CsvWriter("outlines", "plot", "date", "mm_per_px");
    REEF.plots().subList(0, plots).stream()
        .flatMap(List::stream)
        .forEach(
            visit -> {
              DrawingFile.write(
                  folder.resolve(stem(visit) + ".geojson"),
                  visit.truth().colonies().stream()
                      .map(
                          colony ->
                              new Drawing(
                                  "c" + colony.number(),
                                  colony.taxon(),
                                  Shape.Area.of(colony.onMapMm())))
                      .toList());
              list.row(stem(visit) + ".geojson", visit.plot(), visit.date(), 1);
            });
    list.write(folder.resolve("photos.csv"));
    return folder;
  }

  /** Three years of two plots, with photos and a lens. */
  static Path photographed(Path folder) {
    var list = new CsvWriter("photo", "plot", "date", "lens");
    AtomicFile.write(folder.resolve("lens.yml"), LensFile.text(REEF.plan().lens()));
    REEF.visits()
        .subList(0, 6)
        .forEach(
            visit -> {
              AtomicFile.write(
                  folder.resolve(stem(visit) + ".jpg"),
                  PHOTOS.computeIfAbsent(stem(visit), name -> Photographer.jpeg(visit)));
              DrawingFile.write(folder.resolve(stem(visit) + ".zip"), visit.drawings());
              list.row(stem(visit) + ".jpg", visit.plot(), visit.date(), "lens.yml");
            });
    list.write(folder.resolve("photos.csv"));
    return folder;
  }

  static void dropOneOutline(Path file) {
    List<Drawing> drawings = DrawingFile.read(file).drawings();
    DrawingFile.write(file, drawings.subList(0, drawings.size() - 1));
  }

  /** Every file below a folder, by its path there. */
  static Map<String, String> hashes(Path folder) {
    try {
      return FileTrees.list(folder).stream()
          .collect(
              Collectors.toMap(
                  name -> name,
                  name -> Sha256.of(folder.resolve(name)),
                  (a, b) -> a,
                  TreeMap::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A result table's rows, each by column name. */
  static List<Map<String, String>> rows(Path study, String name) {
    Table table = Table.read(study.resolve("results").resolve(name + ".csv"));
    return table.rows().stream()
        .map(row -> table.columns().stream().collect(Collectors.toMap(Column::name, row::text)))
        .toList();
  }

  private static String stem(Visit visit) {
    return visit.date().getYear() + "/" + visit.plot();
  }
}
