package org.coralcensus.study.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.figures.page.Template;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.study.toml.Section;
import org.coralcensus.tables.grid.CsvWriter;

/** Writes a simulated reef as an ordinary study folder. */
public final class DemoStudy {
  /** Four plots over five years, in which every fate occurs. */
  public static final ReefPlan PLAN = ReefPlan.of(11, 4, 5);

  private static final String LENS = "lens.yml";

  private DemoStudy() {}

  /**
   * Makes the example in a new or empty folder. An earlier example there is kept, with any edits.
   */
  public static void create(Path folder) {
    Path settings = folder.resolve(Settings.FILE_NAME);
    String text = Template.resource(DemoStudy.class, Settings.FILE_NAME);
    String[] present = folder.toFile().list((parent, name) -> !FileNames.isLitter(name));
    if (present != null
        && present.length > 0
        && !Section.read(settings)
            .text("title")
            .equals(Section.parse(settings, text).text("title"))) {
      throw new InputException(
          folder, "already holds other files", "Name a new folder for the example");
    }
    // The settings come first and the list last, so an interrupted example is known and finished.
    if (!Files.exists(folder.resolve(PhotoList.FILE_NAME))) {
      AtomicFile.write(settings, text);
      write(SimulatedReef.of(PLAN), folder);
    }
  }

  /** The photos, their outlines as ImageJ ROI sets, the lens profile and photos.csv. */
  public static void write(SimulatedReef reef, Path folder) {
    AtomicFile.write(folder.resolve(LENS), LensFile.text(reef.plan().lens()));
    reef.visits().parallelStream()
        .forEach(
            visit -> {
              AtomicFile.write(folder.resolve(stem(visit) + ".jpg"), Photographer.jpeg(visit));
              DrawingFile.write(folder.resolve(stem(visit) + ".zip"), drawings(visit));
            });
    var list = new CsvWriter("photo", "plot", "survey", "date", "lens");
    reef.visits()
        .forEach(
            visit ->
                list.row(
                    stem(visit) + ".jpg",
                    visit.plot(),
                    visit.date().getYear(),
                    visit.date(),
                    LENS));
    list.write(folder.resolve(PhotoList.FILE_NAME));
  }

  /** In the second plot's last year a corner is marked hidden, which leaves some fates unknown. */
  private static List<Drawing> drawings(Visit visit) {
    if (!visit.plot().equals("Q2") || visit.survey() != 4) {
      return visit.drawings();
    }
    PixelRegion hidden = visit.camera().project(PixelRegion.box(0, 0, 300, 260));
    Stream<Drawing> inView =
        visit.drawings().stream()
            .filter(
                drawing ->
                    !(drawing.shape() instanceof Shape.Area area)
                        || !hidden.geometry().contains(area.region().geometry()));
    return Stream.concat(inView, Stream.of(new Drawing("hidden", "hidden", Shape.Area.of(hidden))))
        .toList();
  }

  private static String stem(Visit visit) {
    return visit.date().getYear() + "/" + visit.plot();
  }
}
