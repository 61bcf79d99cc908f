package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.outline.LabelImage;
import org.coralcensus.imports.convert.MaskImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The imports of masks. */
@SuppressWarnings("NullAway.Init")
abstract class ImportMasks extends ImportOutlines {
  @Option(
      names = "--photos",
      required = true,
      paramLabel = "DIR",
      description = "Holds the photos, in any subfolders.")
  private Path photos;

  @Option(
      names = "--upright",
      description = "The masks were made on the photos as EXIF turns them.")
  private boolean upright;

  @Option(
      names = "--mm-per-px",
      paramLabel = "MM",
      description = "The photos' scale, for orthophotos.")
  private @Nullable Double mmPerPx;

  abstract void addTo(MaskImport masks);

  @Override
  List<String> importInto(Path study) {
    OptionalDouble scale = scale(mmPerPx);
    var masks = new MaskImport(photos, study, upright);
    addTo(masks);
    return masks.write(scale);
  }

  @Command(
      name = "labels",
      description = "Make a study of label images, as from Labkit or SAM.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus import labels masks/*.png --photos reef --instances --out study",
        "  coralcensus import labels masks --photos reef --name 1=Porites \\",
        "      --background 2 --out study"
      })
  static final class Labels extends ImportMasks {
    @Parameters(
        paramLabel = "MASK",
        arity = "1..*",
        description = "PNGs or TIFFs named after their photos, or folders of them.")
    private List<Path> files;

    @Option(
        names = "--name",
        paramLabel = "LABEL=TAXON",
        description = "The taxon of a number, or of a colour such as '#ff8000'.")
    private Map<String, String> names = new TreeMap<>();

    @Option(
        names = "--background",
        paramLabel = "LABEL",
        description = "A label that is no colony, besides 0 and black.")
    private List<String> background = new ArrayList<>();

    @Option(
        names = "--instances",
        description = "Each label is one colony, however many patches it has.")
    private boolean instances;

    @Option(
        names = "--min-pixels",
        paramLabel = "N",
        description = "Skip smaller patches (default: ${DEFAULT-VALUE}).")
    private int leastPixels = LabelImage.Legend.PLAIN.leastPixels();

    @Override
    void addTo(MaskImport masks) {
      Map<String, String> taxa = new TreeMap<>();
      names.forEach((label, taxon) -> taxa.put(label(label), taxon));
      Set<String> ignored = background.stream().map(Labels::label).collect(Collectors.toSet());
      masks.addLabels(
          PhotoArguments.expand(files),
          new LabelImage.Legend(taxa, ignored, instances, leastPixels));
    }

    private static String label(String typed) {
      if (!typed.matches("-?[1-9]\\d*|0|#\\p{XDigit}{6}")) {
        throw new InputException(
            "`" + typed + "` is not a label. Give a whole number, or a colour such as '#ff8000'.");
      }
      return typed.toLowerCase(Locale.ROOT);
    }
  }

  @Command(
      name = "coco",
      description = "Make a study of COCO polygons or masks, as from SAM or CoralNet-Toolbox.",
      footerHeading = "%nExample:%n",
      footer = "  coralcensus import coco annotations.json --photos reef --out study")
  static final class Coco extends ImportMasks {
    @Parameters(paramLabel = "FILE.json", arity = "1..*", description = "For one image or many.")
    private List<Path> files;

    @Override
    void addTo(MaskImport masks) {
      files.forEach(masks::addCoco);
    }
  }
}
