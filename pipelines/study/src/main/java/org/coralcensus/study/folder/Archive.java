package org.coralcensus.study.folder;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.photo.PhotoFile;

/**
 * The files under a folder, without litter and without what runs have written there.
 *
 * @param files in the order of their paths
 * @param unreadable folders that could not be entered
 */
public record Archive(Path root, List<Path> files, List<Path> unreadable) {
  private static final Set<String> OUR_FOLDERS = Set.of("results", "proposals", "backups");

  public static Archive scan(Path root) {
    if (!Files.isDirectory(root)) {
      throw new InputException(root, "is not a folder", "Name the folder that holds the photos");
    }
    List<Path> files = new ArrayList<>();
    List<Path> unreadable = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = FileNames.name(folder);
            boolean passedOver = FileNames.isLitter(name) || OUR_FOLDERS.contains(name);
            return passedOver && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !FileNames.isLitter(FileNames.name(file))) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            unreadable.add(file);
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(
          root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw FileNames.unreadable(root, e);
    }
    files.sort(Comparator.comparing(file -> slashed(root.relativize(file))));
    return new Archive(root, List.copyOf(files), unreadable.stream().sorted().toList());
  }

  /** Without the subfolders that are studies of their own. */
  public Archive withoutOtherStudies() {
    List<Path> studies =
        files.stream()
            .filter(
                file ->
                    FileNames.name(file).equals(PhotoList.FILE_NAME)
                        && root.relativize(file).getNameCount() > 1)
            .map(file -> file.resolveSibling(""))
            .toList();
    return new Archive(
        root,
        files.stream().filter(file -> studies.stream().noneMatch(file::startsWith)).toList(),
        unreadable);
  }

  /** Whether an image is named as the elevation model that is exported beside a mosaic. */
  public static boolean isElevation(Path image) {
    return FileNames.name(image).matches("(?i)(.*[-_. ])?(dem|dsm|dtm)([-_ ].*)?\\.tiff?");
  }

  /** The photos. Of a raw file and its JPEG, or any such twins, only one is taken. */
  public List<Path> photos() {
    Map<Path, Path> byStem = new LinkedHashMap<>();
    for (Path photo : files.stream().filter(PhotoFile::isPhoto).toList()) {
      byStem.merge(
          photo.resolveSibling(FileNames.stem(photo)),
          photo,
          (first, twin) -> rank(twin) < rank(first) ? twin : first);
    }
    return List.copyOf(byStem.values());
  }

  /** A file's path from the top of the archive, with forward slashes. */
  public String pathOf(Path file) {
    return slashed(root.relativize(file));
  }

  /** How a study's list names a file: from the study where both are on one disk. */
  public static String listed(Path study, Path file) {
    Path from = real(study);
    Path to = file.toAbsolutePath().normalize();
    Path plain = study.toAbsolutePath().normalize();
    if (to.startsWith(plain)) {
      return slashed(plain.relativize(to));
    }
    return slashed(Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to);
  }

  /** The system follows ".." from where a folder really is, not from a link to it. */
  private static Path real(Path folder) {
    Path absolute = folder.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException notMadeYet) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(FileNames.name(absolute));
    }
  }

  /** A TIFF beside a JPEG is the copy on which an overlay was drawn. */
  private static int rank(Path photo) {
    return FileNames.extension(photo).startsWith("tif") ? 0 : PhotoFile.isBuiltIn(photo) ? 1 : 2;
  }

  private static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
