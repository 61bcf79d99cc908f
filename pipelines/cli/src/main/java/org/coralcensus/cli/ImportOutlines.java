package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.text.Lengths;
import org.coralcensus.imports.convert.GeoJsonImport;
import org.coralcensus.imports.convert.MadinImport;
import org.coralcensus.imports.convert.TagLabImport;
import org.coralcensus.imports.convert.XyImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that make a new study from another program's outlines. */
@SuppressWarnings("NullAway.Init")
abstract class ImportOutlines implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The new study's folder.")
  private Path out;

  /** Returns what to tell the user. */
  abstract List<String> importInto(Path study);

  @Override
  public void run() {
    importInto(out).forEach(spec.commandLine().getOut()::println);
  }

  @Command(
      name = "taglab",
      description = "Make a study of TagLab projects, one plot each. Their photos may be missing.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus import taglab reef.json --out study",
        "  coralcensus import taglab plots/*.json --links --out study"
      })
  static final class TagLab extends ImportOutlines {
    @Parameters(
        paramLabel = "PROJECT.json",
        arity = "1..*",
        description = "Saved by any version of TagLab.")
    private List<Path> projects;

    @Option(names = "--links", description = "Keep TagLab's links and deaths, as decisions.")
    private boolean links;

    @Option(
        names = "--date",
        paramLabel = "MAP=DATE",
        description = "The date of a map, by its name.")
    private Map<String, String> dates = new TreeMap<>();

    @Override
    List<String> importInto(Path study) {
      return TagLabImport.run(projects, study, links, dates);
    }
  }

  @Command(
      name = "madin",
      description = "Make a study of tagged colonies from .ol, .lm and .sq files.",
      footerHeading = "%nExample:%n",
      footer = "  coralcensus import madin data --date F7=2013-11-16 --out study")
  static final class Madin extends ImportOutlines {
    @Parameters(
        paramLabel = "FOLDER",
        description = "Holds the outlines and photos, in any subfolders.")
    private Path folder;

    @Option(
        names = "--date",
        paramLabel = "TRIP=DATE",
        description = "The date of a field trip. Default: from EXIF.")
    private Map<String, String> dates = new TreeMap<>();

    @Override
    List<String> importInto(Path study) {
      return MadinImport.run(folder, study, dates);
    }
  }

  @Command(
      name = "xy",
      description = {
        "Make a study of XY coordinates saved from ImageJ.",
        "Each file is named after its photo and then its shape, as in 'Q1_Porites #3.txt' or 'Q1_scale 10 cm.txt'."
      },
      footerHeading = "%nExample:%n",
      footer = "  coralcensus import xy tracings --mm-per-px 0.25 --out study")
  static final class Xy extends ImportOutlines {
    @Parameters(
        paramLabel = "FOLDER",
        description = "Holds the coordinates and photos, in any subfolders.")
    private Path folder;

    @Option(
        names = "--mm-per-px",
        paramLabel = "MM",
        description = "Millimetres per unit of the coordinates, if no file marks a scale.")
    private @Nullable Double mmPerPx;

    @Override
    List<String> importInto(Path study) {
      if (mmPerPx != null && !(mmPerPx > 0 && Double.isFinite(mmPerPx))) {
        throw new InputException("--mm-per-px must be above zero.");
      }
      return XyImport.run(
          folder, study, mmPerPx == null ? OptionalDouble.empty() : OptionalDouble.of(mmPerPx));
    }
  }

  @Command(
      name = "geojson",
      description = "Make a study of one map that holds many plots and years in real units.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus import geojson quadrats.geojson --unit m --out study",
        "  coralcensus import geojson map.geojson --unit cm --plot Cell --bounds 0,0,100,100 --out study"
      })
  static final class GeoJson extends ImportOutlines {
    @Parameters(
        paramLabel = "FILE",
        description = "Polygons with a date or year among their properties.")
    private Path file;

    @Option(
        names = "--unit",
        required = true,
        paramLabel = "mm|cm|m",
        description = "The unit of the coordinates. Degrees must be projected first.")
    private String unit;

    @Option(
        names = "--bounds",
        paramLabel = "X0,Y0,X1,Y1",
        split = ",",
        hideParamSyntax = true,
        description = "The surveyed area of every plot.")
    private double @Nullable [] bounds;

    @Option(names = "--site", paramLabel = "PROPERTY", description = "Default: site.")
    private @Nullable String site;

    @Option(
        names = "--plot",
        paramLabel = "PROPERTY",
        description = "Default: plot, quadrat or quad.")
    private @Nullable String plot;

    @Option(names = "--date", paramLabel = "PROPERTY", description = "Default: date or year.")
    private @Nullable String date;

    @Option(
        names = "--taxon",
        paramLabel = "PROPERTY",
        description = "Default: taxon, species, genus or class.")
    private @Nullable String taxon;

    @Option(
        names = "--tag",
        paramLabel = "PROPERTY",
        description = "Fixes a colony's identity. Default: tag.")
    private @Nullable String tag;

    @Override
    List<String> importInto(Path study) {
      Map<String, String> stated = new TreeMap<>();
      BiConsumer<String, @Nullable String> state =
          (role, name) -> Optional.ofNullable(name).ifPresent(given -> stated.put(role, given));
      state.accept("site", site);
      state.accept("plot", plot);
      state.accept("date", date);
      state.accept("taxon", taxon);
      state.accept("tag", tag);
      double cm =
          Lengths.centimetres("1 " + unit)
              .orElseThrow(() -> new InputException("--unit must be mm, cm or m."));
      return GeoJsonImport.run(
          file, study, 10 * cm, stated, Optional.ofNullable(bounds).map(GeoJson::box));
    }

    private static PixelRegion box(double[] corners) {
      if (corners.length != 4
          || !Arrays.stream(corners).allMatch(Double::isFinite)
          || corners[0] == corners[2]
          || corners[1] == corners[3]) {
        throw new InputException("--bounds takes two opposite corners, as in 0,0,1,1.");
      }
      return PixelRegion.box(corners[0], corners[1], corners[2], corners[3]);
    }
  }
}
