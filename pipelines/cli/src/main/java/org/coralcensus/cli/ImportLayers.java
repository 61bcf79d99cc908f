package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.text.Lengths;
import org.coralcensus.imports.convert.LayerImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The imports of GIS layers. */
@SuppressWarnings("NullAway.Init")
abstract class ImportLayers extends ImportOutlines {
  private final String extensions;

  @Parameters(
      paramLabel = "PATH",
      description = "One file, or a folder with layers and mosaics in any subfolders.")
  private Path path;

  @Option(
      names = "--unit",
      paramLabel = "mm|cm|m|ft",
      description = "The unit of layers that name no coordinate system.")
  private @Nullable String unit;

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
    return LayerImport.run(
        path,
        extensions,
        study,
        new LayerImport.Stated(
            Stream.ofNullable(unit).mapToDouble(ImportLayers::metres).findFirst(),
            stated,
            Optional.ofNullable(bounds).map(ImportLayers::box)));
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

  ImportLayers(String extensions) {
    this.extensions = extensions;
  }

  private static double metres(String unit) {
    return unit.equalsIgnoreCase("ft")
        ? 0.3048
        : Lengths.centimetres("1 " + unit)
                .orElseThrow(() -> new InputException("--unit must be mm, cm, m or ft."))
            / 100;
  }

  @Command(
      name = "shapefile",
      description = {
        "Make a study of shapefiles, and of any orthomosaics with them.",
        "Plots and dates come from attributes, or from names such as P1_2019."
      },
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus import shapefile maps --out study",
        "  coralcensus import shapefile colonies.shp --tag Genet --out study"
      })
  static final class Shapefile extends ImportLayers {
    Shapefile() {
      super("shp");
    }
  }

  @Command(
      name = "geopackage",
      description = {
        "Make a study of the layers of GeoPackages, and of any orthomosaics with them.",
        "Plots and dates come from attributes, or from names such as P1_2019."
      },
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus import geopackage P1.gpkg --out study",
        "  coralcensus import geopackage maps --taxon SpCode --out study"
      })
  static final class GeoPackage extends ImportLayers {
    GeoPackage() {
      super("gpkg");
    }
  }

  @Command(
      name = "geojson",
      description = {
        "Make a study of GeoJSON layers, and of any orthomosaics with them.",
        "Plots and dates come from attributes, or from names such as P1_2019."
      },
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus import geojson maps --out study",
        "  coralcensus import geojson quadrats.geojson --unit m --out study"
      })
  static final class GeoJson extends ImportLayers {
    GeoJson() {
      super("geojson|json");
    }
  }
}
