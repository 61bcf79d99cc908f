package org.coralcensus.imports.archive;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.tables.grid.TableDate;

/** Infers the plots of an archive's photos together, since a plot shows by coming round again. */
public final class Inference {
  /**
   * More photos than this in one folder on one day are different plots, since repeat shots of a
   * quadrat seldom go beyond three.
   */
  private static final int MOST_REPLICATES = 3;

  private final List<PathEvidence> photos;
  private final Map<String, String> spellings = new HashMap<>();

  private Inference(List<PathEvidence> photos) {
    this.photos = photos;
  }

  /**
   * One guess for each path, in their order.
   *
   * @param taken each photo's time by EXIF, by its path from the top of the archive
   */
  public static List<Guess> of(SortedMap<String, Optional<LocalDateTime>> taken) {
    List<String> paths = List.copyOf(taken.keySet());
    List<String> withoutTags = YearLikeTags.hidden(paths);
    List<PathEvidence> clues =
        ShortDates.spelledOut(
                IntStream.range(0, paths.size())
                    .mapToObj(
                        i ->
                            new SpelledPath(
                                paths.get(i),
                                withoutTags.get(i),
                                taken.getOrDefault(paths.get(i), Optional.empty()),
                                List.of()))
                    .toList())
            .stream()
            .map(PathEvidence::of)
            .toList();
    return new Inference(withoutTripNames(clues)).guesses();
  }

  /** The year, month or day that a name holds, as ISO 8601 writes it. */
  public static Optional<String> dateIn(String name) {
    return NamedDate.in(name).date().map(TableDate::written);
  }

  /** In "2016 bleaching/Q1" and "2017 recovery/Q1", the words beside the year name no place. */
  private static List<PathEvidence> withoutTripNames(List<PathEvidence> photos) {
    Map<String, Set<String>> datesByLabel = new HashMap<>();
    for (PathEvidence photo : photos) {
      String[] parts = photo.path().text().split("/", -1);
      for (NamedDate folder :
          Arrays.stream(parts, 0, parts.length - 1).map(NamedDate::in).toList()) {
        folder
            .date()
            .ifPresent(
                date ->
                    datesByLabel
                        .computeIfAbsent(
                            YearLikeTags.shown(folder.rest()), label -> new HashSet<>())
                        .add(date.written()));
      }
    }
    boolean labelsRecur =
        datesByLabel.entrySet().stream()
            .anyMatch(label -> !label.getKey().isEmpty() && label.getValue().size() > 1);
    Set<String> trips = labelsRecur || datesByLabel.size() < 2 ? Set.of() : datesByLabel.keySet();
    return photos.stream()
        .map(
            photo ->
                new PathEvidence(
                    photo.path(),
                    photo.date(),
                    photo.dateSource(),
                    photo.folders().stream().filter(folder -> !trips.contains(folder)).toList(),
                    photo.name(),
                    photo.doubts()))
        .toList();
  }

  private List<Guess> guesses() {
    Map<String, List<PathEvidence>> byFolder =
        photos.stream()
            .collect(Collectors.groupingBy(photo -> key(String.join("/", photo.folders()))));
    Map<String, Boolean> folderIsPlot = new HashMap<>();
    byFolder.forEach((folder, within) -> folderIsPlot.put(folder, isOnePlot(within)));
    return photos.stream()
        .map(
            photo ->
                guess(
                    photo,
                    folderIsPlot.getOrDefault(key(String.join("/", photo.folders())), false)))
        .toList();
  }

  /** Whether photos that share their folders show one plot, whatever their names. */
  private static boolean isOnePlot(List<PathEvidence> photos) {
    Map<String, Long> perDate =
        photos.stream()
            .collect(Collectors.groupingBy(PathEvidence::writtenDate, Collectors.counting()));
    long mostAtOnce = Collections.max(perDate.values());
    boolean nameless = photos.stream().allMatch(photo -> photo.name().isEmpty());
    if (photos.get(0).folders().isEmpty()) {
      return nameless && mostAtOnce == 1;
    }
    long names = photos.stream().map(photo -> key(photo.name())).distinct().count();
    return nameless
        ? mostAtOnce <= MOST_REPLICATES
        : mostAtOnce == 1 && perDate.size() > 1 && names == photos.size();
  }

  private Guess guess(PathEvidence photo, boolean folderIsPlot) {
    List<String> doubts = new ArrayList<>(photo.doubts());
    List<String> places = new ArrayList<>(photo.folders());
    String source = "name";
    if (folderIsPlot) {
      source = "folder";
    } else if (photo.name().isEmpty()) {
      source = "";
      places.add(photo.path().original().replaceFirst("\\.[^./]*$", ""));
    } else if (places.isEmpty() || !key(places.get(places.size() - 1)).equals(key(photo.name()))) {
      places.add(photo.name());
    }
    String written = places.isEmpty() ? "plot" : places.remove(places.size() - 1);
    String site =
        spellings.computeIfAbsent(
            "site " + key(String.join("/", places)), key -> String.join("/", places));
    String plot = spellings.computeIfAbsent("plot " + site + "/" + key(written), key -> written);
    if (!plot.equals(written)) {
      doubts.add("its plot is spelled " + written + ", and was taken to be " + plot);
    }
    return new Guess(
        photo.path().original(),
        site,
        plot,
        photo.writtenDate(),
        photo.dateSource(),
        source,
        doubts);
  }

  /** Equal for Q1, q01 and Q-1, but not for 1-11 and 11-1. */
  public static String key(String name) {
    return FileNames.folded(name)
        .replaceAll("(?<!\\d)0+(?=\\d)", "")
        .replaceAll("(?<=\\d)[-_ .]+(?=\\d)", ":")
        .replaceAll("[-_ .]+", "");
  }
}
