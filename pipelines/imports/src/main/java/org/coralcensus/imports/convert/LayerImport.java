package org.coralcensus.imports.convert;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.MapLayer;
import org.coralcensus.imaging.outline.MapPlacement;
import org.coralcensus.imaging.outline.OutlineFiles;
import org.coralcensus.imaging.outline.OutlineNames;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imports.archive.ArchiveContents;
import org.coralcensus.imports.archive.Guess;
import org.coralcensus.imports.archive.Inference;
import org.coralcensus.study.folder.Archive;
import org.locationtech.jts.geom.Envelope;

/** Makes a study of GIS layers, and of the orthomosaics that lie with them. */
public final class LayerImport {
  /** Room around the outermost colonies, so that they do not count as cut by the plot's edge. */
  private static final double MARGIN = 0.01;

  /**
   * What the user says of the layers.
   *
   * @param metresPerUnit for layers that name no coordinate system
   * @param attributes their names by role: site, plot, date, taxon or tag
   * @param bounds every plot's surveyed area, in the layers' coordinates
   */
  public record Stated(
      OptionalDouble metresPerUnit, Map<String, String> attributes, Optional<PixelRegion> bounds) {}

  private record Mosaic(Path file, Guess guess, ImageSize size, Optional<Georeference> map) {}

  private final ImportSources sources;
  private final ImportedStudy study;
  private final Stated stated;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Path> used = new HashSet<>();

  private LayerImport(ImportSources sources, ImportedStudy study, Stated stated) {
    this.sources = sources;
    this.study = study;
    this.stated = stated;
  }

  /**
   * Returns what to tell the user.
   *
   * @param path one file, or a folder that holds layers and mosaics in any subfolders
   * @param extensions of the files that are wanted from a folder, as a pattern
   */
  public static List<String> run(Path path, String extensions, Path out, Stated stated) {
    return new LayerImport(ImportSources.of(path, extensions), new ImportedStudy(out), stated)
        .run(path);
  }

  private List<String> run(Path path) {
    Archive archive = sources.archive();
    List<LayerSplitter.Source> layers =
        sources.files().stream().flatMap(file -> layersOf(file).stream()).toList();
    List<Path> images = ArchiveContents.of(archive).photos();
    Map<String, Guess> guesses = guesses(layers.stream().map(LayerSplitter.Source::path));
    Map<String, Guess> imageGuesses = guesses(images.stream().map(archive::pathOf));
    List<Mosaic> mosaics =
        images.stream()
            .flatMap(
                image ->
                    mosaic(
                        image,
                        Objects.requireNonNull(
                            imageGuesses.get(LayerSplitter.plain(archive.pathOf(image)))))
                        .stream())
            .toList();
    Map<Boolean, List<LayerSurvey>> byDated =
        new LayerSplitter(study, stated.attributes)
            .split(layers, guesses).stream()
                .collect(Collectors.partitioningBy(survey -> !survey.date().isEmpty()));
    List<LayerSurvey> surveys = byDated.getOrDefault(true, List.of());
    if (surveys.stream().allMatch(survey -> survey.shapes().drawings().isEmpty())) {
      throw new InputException(path, "holds no polygons", "Export the colonies as polygons");
    }
    Map<List<String>, List<LayerSurvey>> plots =
        surveys.stream()
            .collect(
                Collectors.groupingBy(LayerSurvey::place, LinkedHashMap::new, Collectors.toList()));
    Set<String> names =
        surveys.stream().map(survey -> Inference.key(survey.plot())).collect(Collectors.toSet());
    List<LayerSurvey> boundaries = byDated.getOrDefault(false, List.of());
    boundaries.stream()
        .filter(edge -> !plots.containsKey(edge.place()) && plots.size() > 1)
        .forEach(
            edge ->
                notes.add(
                    "The boundary in "
                        + FileNames.name(edge.file())
                        + " names no plot of this study, and was not used. Name it as in P1_boundary, or give it a plot attribute."));
    plots.forEach(
        (place, plot) ->
            addPlot(
                plot,
                boundaries.stream()
                    .filter(edge -> plots.size() == 1 || edge.place().equals(place))
                    .findFirst(),
                mosaics.stream()
                    .filter(
                        mosaic ->
                            Inference.key(mosaic.guess.plot()).equals(Inference.key(place.get(1)))
                                || !names.contains(Inference.key(mosaic.guess.plot())))
                    .toList()));
    noteLeftOut(path, images);
    return study.write();
  }

  private void noteLeftOut(Path path, List<Path> images) {
    Archive archive = sources.archive();
    notes.forEach(study::note);
    sources.note(
        study,
        "These images match no layer in date and place, and were left out",
        archive.files().stream()
            .filter(
                file ->
                    (images.contains(file) || PhotoFile.needsConverting(file))
                        && !used.contains(file)));
    sources.note(
        study,
        Files.isDirectory(path)
            ? "These are of another format, and were not read"
            : "These lie beside it, and were not read. To read several layers, give their folder",
        archive.files().stream()
            .filter(
                file -> !sources.files().contains(file) && OutlineNames.looksLikeOutlines(file)));
  }

  /** A file's own name counts only where its layers' names do not tell the plot. */
  private List<LayerSplitter.Source> layersOf(Path file) {
    String path = sources.archive().pathOf(file);
    String folder = path.replaceFirst("[^/]*$", "");
    List<DrawingSet> layers = new OutlineFiles().layers(file);
    return layers.stream()
        .map(
            layer -> {
              String name =
                  layer.layer().map(MapLayer::name).orElse(FileNames.stem(file)).replace('/', '_');
              Guess guess = guesses(Stream.of(name + ".x")).values().iterator().next();
              boolean fileSaysAll =
                  name.equals(FileNames.stem(file))
                      || (layers.size() == 1 && guess.date().isEmpty());
              boolean needsFile =
                  !guess.plotSource().equals("name")
                      || guess.date().isEmpty()
                      || sources.files().size() > 1;
              String own =
                  fileSaysAll
                      ? path
                      : folder
                          + (needsFile ? FileNames.stem(file) + "/" : "")
                          + name
                          + "."
                          + FileNames.extension(file);
              study.noteSkipped(own, layer);
              return new LayerSplitter.Source(file, own, layer);
            })
        .toList();
  }

  private static Map<String, Guess> guesses(Stream<String> paths) {
    SortedMap<String, Optional<LocalDateTime>> undated = new TreeMap<>();
    paths.forEach(path -> undated.put(LayerSplitter.plain(path), Optional.empty()));
    return Inference.of(undated).stream().collect(Collectors.toMap(Guess::path, guess -> guess));
  }

  private Optional<Mosaic> mosaic(Path image, Guess guess) {
    try {
      return Optional.of(
          new Mosaic(image, guess, PhotoFile.info(image).size(), Georeference.of(image)));
    } catch (InputException e) {
      notes.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void addPlot(
      List<LayerSurvey> surveys, Optional<LayerSurvey> boundary, List<Mosaic> mosaics) {
    for (LayerSurvey survey : surveys) {
      Optional<Mosaic> mosaic = mosaicOf(survey, mosaics);
      List<Drawing> drawings = new ArrayList<>(survey.shapes().drawings());
      stated
          .bounds
          .map(area -> List.of(plotMark(area)))
          .or(() -> boundary.map(edge -> edge.in(survey.shapes().system()).shapes().drawings()))
          .ifPresent(drawings::addAll);
      if (mosaic.isEmpty() && drawings.stream().noneMatch(shape -> shape.name().equals("plot"))) {
        notes.add(
            "A plot without a mosaic is taken to be the box around all its outlines. --bounds, or a layer named as in P1_boundary, gives the true one, for cover and cut colonies.");
        around(surveys, survey).map(LayerImport::plotMark).ifPresent(drawings::add);
      }
      DrawingSet shapes = survey.shapes().holding(drawings);
      var place = ImportedStudy.Place.plot(survey.site(), survey.plot());
      study.add(
          mosaic
              .map(on -> onMosaic(survey, shapes, on, place))
              .orElseGet(
                  () ->
                      new ImportedStudy.Visit(
                          survey.date(),
                          Optional.empty(),
                          place,
                          "",
                          survey.date(),
                          OptionalDouble.empty(),
                          drawings,
                          Optional.of(systemOf(survey)))));
    }
  }

  /** Outlines are stored in the mosaic's pixels, so that they can be edited in Fiji. */
  private ImportedStudy.Visit onMosaic(
      LayerSurvey survey, DrawingSet shapes, Mosaic mosaic, ImportedStudy.Place place) {
    used.add(mosaic.file);
    Georeference map = mosaic.map.orElseThrow();
    MapPlacement.remarkingOnDatum(shapes, map).remarks().stream()
        .skip(shapes.remarks().size())
        .forEach(remark -> notes.add(remark.why() + " " + remark.how()));
    boolean unitKnown = survey.shapes().system().isPresent() || stated.metresPerUnit.isPresent();
    OptionalDouble mmPerPx =
        map.system().isEmpty() && unitKnown
            ? Georeference.statedToCm(mosaic.file, Optional.of(map.in(systemOf(survey)))).stream()
                .mapToDouble(toCm -> Scale.stated(toCm).mmPerPxAt(mosaic.size.centre()))
                .findFirst()
            : OptionalDouble.empty();
    String date =
        mosaic.guess.date().length() > survey.date().length() ? mosaic.guess.date() : survey.date();
    return new ImportedStudy.Visit(
        survey.date(),
        Optional.of(mosaic.file),
        place,
        "",
        date,
        mmPerPx,
        shapes
            .map(MapPlacement.fromMap(survey.shapes(), map, mosaic.size).orElseThrow())
            .drawings());
  }

  /** Plots in local coordinates all lie near the origin, so there the name must match too. */
  private Optional<Mosaic> mosaicOf(LayerSurvey survey, List<Mosaic> mosaics) {
    List<Mosaic> fitting = new ArrayList<>();
    for (Mosaic mosaic : mosaics) {
      String date = mosaic.guess.date();
      boolean named = Inference.key(mosaic.guess.plot()).equals(Inference.key(survey.plot()));
      boolean onEarth =
          mosaic
              .map
              .flatMap(Georeference::system)
              .filter(system -> !system.proj().isEmpty())
              .isPresent();
      if (date.isEmpty()
          || !(date.startsWith(survey.date()) || survey.date().startsWith(date))
          || !(named || onEarth || mosaic.guess.plot().equals("plot"))) {
        continue;
      }
      if (mosaic
          .map
          .flatMap(map -> MapPlacement.fromMap(survey.shapes(), map, mosaic.size))
          .isPresent()) {
        fitting.add(mosaic);
      } else if (named) {
        notes.add(
            sources.archive().pathOf(mosaic.file)
                + (mosaic.map.isEmpty()
                    ? " has no georeference"
                    : " does not lie under the layer of " + survey.plot() + " in " + survey.date())
                + ", so only the layer is used.");
      }
    }
    List<Mosaic> ofSite =
        fitting.stream().filter(mosaic -> mosaic.guess.site().equals(survey.site())).toList();
    List<Mosaic> best = ofSite.isEmpty() ? fitting : ofSite;
    if (best.size() > 1) {
      throw new InputException(
          survey.file(),
          "fits both " + best.get(0).file + " and " + best.get(1).file,
          "Keep one mosaic for each plot and date in the folder");
    }
    return best.stream().findFirst();
  }

  /** A file's own coordinate system comes before --unit. */
  private CoordinateSystem systemOf(LayerSurvey survey) {
    Optional<CoordinateSystem> own = survey.shapes().system();
    if (own.filter(system -> !system.isSupported()).isPresent()) {
      throw new InputException(
          survey.file(),
          "is in " + own.orElseThrow().name() + ", a coordinate system that is not understood",
          "Save it in UTM, in degrees or in local metres");
    }
    own.ifPresent(
        system ->
            notes.add(
                "Coordinates: "
                    + system.name()
                    + (Math.abs(
                                stated.metresPerUnit.orElse(system.metresPerUnit())
                                        / system.metresPerUnit()
                                    - 1)
                            > 1e-9
                        ? ", so --unit is not used."
                        : ".")));
    return own.or(() -> stated.metresPerUnit.stream().mapToObj(CoordinateSystem::local).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    survey.file(),
                    "names no coordinate system that can be true, so its unit is unknown",
                    survey.shapes().remarks().stream()
                            .map(remark -> remark.why() + " ")
                            .collect(Collectors.joining())
                        + "Give --unit m, cm or mm, or save the layer with its coordinate system (a shapefile's .prj)"));
  }

  private static Drawing plotMark(PixelRegion area) {
    return new Drawing("plot area", "plot", Shape.Area.of(area));
  }

  /** The box around a plot's outlines of all years, in one survey's coordinates. */
  private static Optional<PixelRegion> around(List<LayerSurvey> surveys, LayerSurvey one) {
    var box = new Envelope();
    surveys.forEach(
        survey ->
            survey
                .in(one.shapes().system())
                .shapes()
                .drawings()
                .forEach(shape -> box.expandToInclude(shape.bounds())));
    box.expandBy(MARGIN * box.maxExtent());
    return box.isNull()
        ? Optional.empty()
        : Optional.of(PixelRegion.box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
  }
}
