package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imports.convert.LabelMeImport;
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

  static OptionalDouble scale(@Nullable Double mmPerPx) {
    if (mmPerPx != null && !(mmPerPx > 0 && Double.isFinite(mmPerPx))) {
      throw new InputException("--mm-per-px must be above zero.");
    }
    return mmPerPx == null ? OptionalDouble.empty() : OptionalDouble.of(mmPerPx);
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
      return XyImport.run(folder, study, scale(mmPerPx));
    }
  }

  @Command(
      name = "labelme",
      description = "Make a study of LabelMe's outlines.",
      footerHeading = "%nExample:%n",
      footer = "  coralcensus import labelme reef --out study")
  static final class LabelMe extends ImportOutlines {
    @Parameters(
        paramLabel = "PATH",
        description = "One .json file, or a folder with them and their photos.")
    private Path path;

    @Option(
        names = "--mm-per-px",
        paramLabel = "MM",
        description = "The photos' scale, if no shape is named as in 'scale 10 cm'.")
    private @Nullable Double mmPerPx;

    @Override
    List<String> importInto(Path study) {
      return LabelMeImport.run(path, study, scale(mmPerPx));
    }
  }
}
