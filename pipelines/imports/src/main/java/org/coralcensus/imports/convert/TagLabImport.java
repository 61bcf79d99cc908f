package org.coralcensus.imports.convert;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.outline.TagLabProject;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imports.archive.Inference;
import org.coralcensus.study.folder.Archive;

/** Makes a plot of each TagLab project. */
public final class TagLabImport {
  private final Path file;
  private final TagLabProject project;
  private final ImportedStudy study;

  private TagLabImport(Path file, ImportedStudy study) {
    this.file = file;
    this.project = TagLabProject.read(file);
    this.study = study;
  }

  /**
   * Returns what to tell the user.
   *
   * @param links whether TagLab's correspondences become decisions
   * @param dates by the name of a map, in place of the project's own
   */
  public static List<String> run(
      List<Path> projects, Path out, boolean links, Map<String, String> dates) {
    var study = new ImportedStudy(out);

    Set<String> plots = new HashSet<>();
    Set<String> unused = new TreeSet<>(dates.keySet());
    for (Path file : projects) {
      String plot = FileNames.stem(file);
      for (int repeat = 2; !plots.add(plot); repeat++) {
        plot = FileNames.stem(file) + "-" + repeat;
      }
      var one = new TagLabImport(file, study);
      one.add(plot, links, dates);
      one.project.images().forEach(image -> unused.remove(image.name()));
    }
    if (!unused.isEmpty()) {
      throw new InputException(
          "--date names no map of the project: "
              + String.join(", ", unused)
              + ". Use the names that TagLab shows.");
    }
    return study.write();
  }

  private void add(String plot, boolean links, Map<String, String> dates) {
    if (project.images().isEmpty()) {
      throw new InputException(file, "holds no maps", "Add one in TagLab, and save the project");
    }
    if (project.images().stream().allMatch(TagLabProject.Image::fromToolbox) && dates.isEmpty()) {
      addSeparatePhotos();
      return;
    }
    study.markRegistered();
    boolean onePlace = showsOnePlace(dates);
    if (!onePlace) {
      study.note(
          "The maps in "
              + FileNames.name(file)
              + " differ in size, share a date and have no links, so each is a plot of its own.");
    } else if (project.images().stream()
            .flatMapToDouble(image -> image.mmPerPx().stream())
            .distinct()
            .count()
        > 1) {
      study.note(
          "The maps in "
              + FileNames.name(file)
              + " have different pixel sizes. If they do not share one pixel grid, set registered = false in coralcensus.toml.");
    }
    Map<String, String> names = new HashMap<>();
    for (TagLabProject.Image image : project.images()) {
      Optional<Path> photo = photo(image);
      if (image.mmPerPx().isEmpty()) {
        study.note(
            image.name()
                + " has no pixel size, so its areas stay empty until mm_per_px is filled in, in photos.csv.");
      }
      if (image.mmPerPx().orElse(0) == 1) {
        study.note(
            image.name()
                + " has a pixel size of exactly 1 mm. If that was only a default, correct mm_per_px in photos.csv.");
      }
      study.noteSkipped(image.name(), image.regions());
      var place = ImportedStudy.Place.plot("", onePlace ? plot : plot + " " + image.name());
      names.put(
          image.id(),
          study.add(
              new ImportedStudy.Visit(
                  image.name(),
                  photo,
                  place,
                  "",
                  date(image, dates),
                  image.mmPerPx(),
                  drawings(image))));
    }
    if (links) {
      decide(names);
    } else if (!project.correspondences().isEmpty()) {
      study.note("TagLab's own links are not used; --links keeps them as decisions.");
    }
  }

  private void addSeparatePhotos() {
    study.note(
        FileNames.name(file)
            + " has CoralNet-Toolbox's placeholders: the date 2000-01-01 and a scale of 1. They are not used. Areas stay empty until a photo has a scale: fill in mm_per_px in photos.csv, or draw a scale mark.");
    Map<String, List<Drawing>> drawings = new TreeMap<>();
    Map<String, TagLabProject.Image> images = new HashMap<>();
    Map<String, Optional<Path>> photos = new HashMap<>();
    for (TagLabProject.Image image : project.images()) {
      Optional<Path> photo = photo(image);
      String path =
          photo
              .map(
                  found ->
                      Archive.listed(file.toAbsolutePath().resolveSibling(""), found)
                          .replace("../", ""))
              .orElse(image.photo().isEmpty() ? image.name() : image.photo().replace('\\', '/'));
      study.noteSkipped(image.name(), image.regions());
      drawings.put(path, drawings(image));
      images.put(path, image);
      photos.put(path, photo);
    }
    study.addInferred(
        drawings,
        path -> photos.getOrDefault(path, Optional.empty()),
        path -> Objects.requireNonNull(images.get(path)).mmPerPx());
  }

  private boolean showsOnePlace(Map<String, String> dates) {
    List<TagLabProject.Image> images = project.images();
    boolean dateShared =
        images.stream().map(image -> date(image, dates)).distinct().count() < images.size();
    return !dateShared
        || !project.correspondences().isEmpty()
        || images.stream().map(TagLabProject.Image::size).distinct().count() == 1;
  }

  private static String date(TagLabProject.Image image, Map<String, String> dates) {
    return StatedDates.of(dates, image.name())
        .or(() -> image.date().map(LocalDate::toString))
        .orElseGet(() -> Inference.dateIn(image.name()).orElse(""));
  }

  /** The regions, and the area within which a missing region means a death. */
  private List<Drawing> drawings(TagLabProject.Image image) {
    List<Drawing> drawings = new ArrayList<>();
    Map<String, String> names = new HashMap<>();
    for (Drawing region : image.regions().drawings()) {
      drawings.add(region.ofClass(names.computeIfAbsent(region.name(), ImportedStudy::colonyName)));
    }
    Optional<PixelRegion> working =
        image
            .workingArea()
            .filter(
                area ->
                    drawings.stream()
                        .allMatch(
                            region ->
                                region.shape() instanceof Shape.Area shape
                                    && area.bounds().intersects(shape.region().bounds())));
    if (working.isEmpty() && image.workingArea().isPresent()) {
      study.note(
          image.name()
              + " has regions outside its working area, so the whole map is taken as surveyed.");
    }
    working
        .or(() -> image.size().map(ImageSize::bounds))
        .ifPresent(area -> drawings.add(new Drawing("plot", "plot", Shape.Area.of(area))));
    return drawings;
  }

  /** TagLab saves paths from its own folder, so shorter and shorter ends of one are tried. */
  private Optional<Path> photo(TagLabProject.Image image) {
    List<String> parts = List.of(image.photo().split("[/\\\\]", -1));
    try {
      Optional<Path> found =
          IntStream.range(0, parts.size())
              .mapToObj(start -> String.join("/", parts.subList(start, parts.size())))
              .flatMap(
                  end ->
                      Stream.of(file.resolveSibling(end), file.resolveSibling("..").resolve(end)))
              .filter(candidate -> PhotoFile.isPhoto(candidate) && Files.isRegularFile(candidate))
              .findFirst();
      if (found.isEmpty()) {
        study.note(
            image.name()
                + ": its photo "
                + image.photo()
                + " was not found, so only its outlines are used.");
        return found;
      }
      ImageSize size = PhotoFile.info(found.get()).size();
      if (image.size().orElse(size).equals(size)) {
        return found;
      }
      study.note(
          found.get()
              + " is "
              + size
              + " pixels, not "
              + image.size().orElseThrow()
              + " as in the project, so only the outlines are used.");
    } catch (InputException | InvalidPathException e) {
      study.note(e.getMessage() + " Only the outlines of " + image.name() + " are used.");
    }
    return Optional.empty();
  }

  /** Fates come from the ids, because TagLab's own word for them can be stale. */
  private void decide(Map<String, String> names) {
    Set<List<String>> linked = new HashSet<>();
    project.correspondences().stream()
        .filter(TagLabProject.Correspondence::isLink)
        .forEach(row -> linked.add(List.of(row.image(), row.region().orElseThrow())));
    for (TagLabProject.Correspondence row :
        project.correspondences().stream().distinct().toList()) {
      String photo = names.get(row.image());
      String photoNext = names.get(row.imageNext());
      if (photo == null || photoNext == null) {
        study.note(
            "A correspondence from "
                + row.image()
                + " to "
                + row.imageNext()
                + " names a map that is not in the project, and is left out.");
      } else if (row.isLink()) {
        study.decide(
            "link",
            photo,
            row.region().orElseThrow(),
            photoNext,
            row.regionNext().orElseThrow(),
            "from TagLab");
      } else if (row.region().isPresent()
          && !linked.contains(List.of(row.image(), row.region().get()))) {
        study.decide("dead", photo, row.region().get(), photoNext, "", "from TagLab");
      }
    }
  }
}
