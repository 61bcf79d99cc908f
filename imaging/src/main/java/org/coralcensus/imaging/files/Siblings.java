package org.coralcensus.imaging.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds files by name as Windows and macOS would, whatever their case or accent encoding. A folder
 * is listed once for all its photos, and again only when it has changed.
 */
public final class Siblings {
  /** Folders on FAT disks keep their time to two seconds, so a fresher one may change unseen. */
  private static final Duration CLOCK_GRAIN = Duration.ofSeconds(2);

  private static final int FOLDERS_KEPT = 64;
  private static final Map<Path, Listing> LISTINGS = new ConcurrentHashMap<>();

  private record Listing(
      FileTime changed,
      Map<String, List<String>> names,
      Map<Object, Map<String, List<Path>>> groupings) {}

  private Siblings() {}

  /** The entries in {@code file}'s folder that bear one of the names, in the order of the names. */
  public static List<Path> named(Path file, Collection<String> names) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return List.of();
    }
    Map<String, List<String>> present = listingOf(folder).names;
    return names.stream()
        .flatMap(name -> present.getOrDefault(FileNames.folded(name), List.of()).stream())
        .distinct()
        .map(file::resolveSibling)
        .toList();
  }

  /**
   * The entries in {@code file}'s folder by a key. One {@code grouping} always gives the same key.
   */
  public static Map<String, List<Path>> grouped(
      Path file, Object grouping, Function<Path, String> key) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return Map.of();
    }
    Listing listing = listingOf(folder);
    return listing.groupings.computeIfAbsent(
        grouping,
        unknown ->
            listing.names.values().stream()
                .flatMap(List::stream)
                .sorted()
                .map(folder::resolve)
                .collect(Collectors.groupingBy(key)));
  }

  private static Listing listingOf(Path folder) {
    try {
      FileTime changed = Files.getLastModifiedTime(folder);
      Listing known = LISTINGS.get(folder);
      if (known != null && known.changed.equals(changed)) {
        return known;
      }
      boolean settled =
          Duration.between(changed.toInstant(), Instant.now()).abs().compareTo(CLOCK_GRAIN) > 0;
      Map<String, List<String>> names;
      try (Stream<Path> entries = Files.list(folder)) {
        names =
            entries.map(FileNames::name).sorted().collect(Collectors.groupingBy(FileNames::folded));
      }
      if (LISTINGS.size() >= FOLDERS_KEPT) {
        LISTINGS.clear();
      }
      var listing = new Listing(changed, names, new ConcurrentHashMap<>());
      if (settled) {
        LISTINGS.put(folder, listing);
      }
      return listing;
    } catch (IOException e) {
      throw FileNames.unreadable(folder, e);
    }
  }

  /** The file of the same name with another extension. */
  public static Optional<Path> withExtension(Path file, String extension) {
    return named(file, List.of(FileNames.stem(file) + "." + extension)).stream().findFirst();
  }

  /** Every entry in {@code file}'s folder. */
  public static List<Path> all(Path file) {
    return grouped(file, Siblings.class, entry -> "").getOrDefault("", List.of());
  }
}
