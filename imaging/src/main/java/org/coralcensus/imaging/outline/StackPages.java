package org.coralcensus.imaging.outline;

import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.photo.ImageJTiff;

/** Keeps apart the ROIs of a stack's pages, which are often the same plot in different years. */
final class StackPages {
  /** The property that holds the page that ImageJ ties a ROI to, counted from 1. */
  static final String PAGE = "stack_page";

  /**
   * The ROI Manager's own names start with the page, and it goes by them if a ROI has no position.
   */
  private static final Pattern PAGE_IN_NAME =
      Pattern.compile("(\\d{4,5})-\\d{4,5}-\\d{4,5}(-\\d+)?");

  private StackPages() {}

  /** Only a stack's first page is read as the photo. */
  static DrawingSet ofFirstPage(DrawingSet set, Path file, Path photo) {
    Set<String> pages =
        set.drawings().stream()
            .map(StackPages::pageOf)
            .filter(page -> !page.isEmpty())
            .collect(Collectors.toSet());
    if (pages.isEmpty() || pages.equals(Set.of("1"))) {
      return set;
    }
    if (ImageJTiff.pictures(photo) == 1) {
      if (pages.size() == 1) {
        return set;
      }
      throw new InputException(
          file,
          "holds ROIs from "
              + pages.size()
              + " pages of a stack, and "
              + FileNames.name(photo)
              + " is a single picture",
          "Save each page's ROIs apart. If all belong to this photo, use More > Remove Positions in the ROI Manager");
    }
    Map<Boolean, List<Drawing>> onFirst =
        set.drawings().stream()
            .collect(Collectors.partitioningBy(drawing -> pageOf(drawing).matches("1?")));
    return set.holding(onFirst.getOrDefault(true, List.of()))
        .remarking(
            "ROIs that belong to other pages of the stack "
                + FileNames.name(photo)
                + " were left out: "
                + onFirst.getOrDefault(false, List.of()).size()
                + ". Only its first page is read.",
            "Save each page as a photo of its own, with its own ROIs.");
  }

  private static String pageOf(Drawing drawing) {
    Matcher name = PAGE_IN_NAME.matcher(drawing.name());
    return drawing
        .properties()
        .getOrDefault(PAGE, name.matches() ? name.group(1).replaceFirst("^0+", "") : "");
  }

  /** Zero for a ROI that shows on every page. A hyperstack's channels are one picture. */
  static int of(Roi roi) {
    int slice = roi.getZPosition();
    int frame = roi.getTPosition();
    return roi.hasHyperStackPosition() ? Math.max(slice, frame) : Math.max(0, roi.getPosition());
  }
}
