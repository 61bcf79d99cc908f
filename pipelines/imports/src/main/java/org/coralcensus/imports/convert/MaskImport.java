package org.coralcensus.imports.convert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.outline.CocoFile;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.LabelImage;
import org.coralcensus.imaging.outline.MapPlacement;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imports.archive.Phrases;
import org.coralcensus.study.folder.Archive;

/** Makes a study from label images or a COCO file, and the photos that they were made on. */
public final class MaskImport {
  private static final Pattern SEPARATOR = Pattern.compile("[-_ .]|$");

  private final Path photosFolder;
  private final Archive archive;
  private final ImportedStudy study;
  private final boolean upright;
  private final SortedMap<String, List<Drawing>> drawings = new TreeMap<>();

  /** {@code upright} says that the masks were made on the photos as EXIF turns them. */
  public MaskImport(Path photosFolder, Path out, boolean upright) {
    this.photosFolder = photosFolder;
    this.archive = Archive.scan(photosFolder);
    this.study = new ImportedStudy(out);
    this.upright = upright;
  }

  /** Each file is named after its photo, as in "Q1.png" or "Q1_mask_3.png". */
  public MaskImport addLabels(List<Path> files, LabelImage.Legend legend) {
    Set<Path> masks =
        files.stream().map(file -> file.toAbsolutePath().normalize()).collect(Collectors.toSet());
    List<Path> others =
        archive.files().stream()
            .filter(file -> !masks.contains(file.toAbsolutePath().normalize()))
            .toList();
    var photos = new PhotosByName(new Archive(archive.root(), others, List.of()));
    SortedSet<String> unnamed = new TreeSet<>();
    for (Path file : files) {
      String stem = FileNames.stem(file);
      Path photo =
          SEPARATOR
              .matcher(stem)
              .results()
              .map(separator -> separator.start())
              .sorted(Comparator.reverseOrder())
              .flatMap(end -> photos.named(stem.substring(0, end), file).stream())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file,
                          "is named after no photo in " + photosFolder,
                          "Start its name with its photo's, as in Q1_labels.png"));
      LabelImage image = LabelImage.read(file);
      DrawingSet set = image.drawingsFor(photo, legend);
      set.drawings().stream()
          .filter(d -> d.name().isEmpty())
          .forEach(d -> unnamed.add(d.properties().getOrDefault(LabelImage.LABEL, "")));
      add(photo, file, set);
    }
    if (unnamed.size() > 1 && !legend.instances()) {
      study.note(
          "The labels "
              + Phrases.some(List.copyOf(unnamed), 8)
              + " became colonies of the default taxon. Use --name for taxa, and --background for what is no colony.");
    }
    return this;
  }

  public MaskImport addCoco(Path file) {
    CocoFile coco = CocoFile.read(file);
    List<Path> photos = archive.photos();
    for (CocoFile.Image image : coco.images()) {
      int most =
          photos.stream().mapToInt(photo -> CocoFile.sharedEnding(photo, image)).max().orElse(0);
      List<Path> best =
          photos.stream().filter(photo -> CocoFile.sharedEnding(photo, image) == most).toList();
      if (most > 0 && best.size() == 1) {
        add(best.get(0), file, coco.drawings(image));
      } else {
        study.note(
            image.name()
                + " was left out: "
                + (most == 0 ? "no photo has" : "several photos have")
                + " that name.");
      }
    }
    return this;
  }

  private void add(Path photo, Path file, DrawingSet set) {
    Orientation orientation = Orientation.of(PhotoFile.info(photo));
    ImageSize size = upright ? orientation.upright() : orientation.stored();
    if (!upright && orientation.exif() != 1) {
      study.note(
          archive.pathOf(photo)
              + " is stored turned. If its masks were made on it upright, import again with --upright.");
    }
    study.noteSkipped(FileNames.name(file), set);
    List<Drawing> ofPhoto =
        drawings.computeIfAbsent(archive.pathOf(photo), path -> new ArrayList<>());
    String idStart = ofPhoto.isEmpty() ? "" : (ofPhoto.size() + 1) + "/";
    for (Drawing drawing :
        MapPlacement.onPhoto(set.resizedTo(size, file), file, photo, size).drawings()) {
      Shape shape = upright ? drawing.shape().map(orientation::toStored) : drawing.shape();
      String crowd = drawing.name().endsWith(CocoFile.CROWD_FLAG) ? CocoFile.CROWD_FLAG : "";
      String name =
          ImportedStudy.colonyName(drawing.name().replace(CocoFile.CROWD_FLAG, "")) + crowd;
      ofPhoto.add(new Drawing(idStart + drawing.id(), name, shape, drawing.properties()));
    }
  }

  /** Writes the study, and returns what to tell the user. */
  public List<String> write(OptionalDouble mmPerPx) {
    if (drawings.isEmpty()) {
      throw new InputException(
          photosFolder,
          "holds none of the photos that the masks name",
          "Give --photos their folder");
    }
    study.addInferred(drawings, path -> Optional.of(archive.root().resolve(path)), path -> mmPerPx);
    return study.write();
  }
}
