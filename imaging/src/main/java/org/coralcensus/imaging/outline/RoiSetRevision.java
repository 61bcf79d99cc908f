package org.coralcensus.imaging.outline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;

/**
 * Changes an ImageJ ROI set entry by entry. Whatever did not change keeps its place and its bytes:
 * an oval stays an oval, and text labels and colours survive.
 */
public final class RoiSetRevision {

  private RoiSetRevision() {}

  /**
   * Makes a set hold these drawings, atomically; new ids go at the end. Any other file is written
   * whole.
   */
  public static void write(Path file, List<Drawing> drawings) {
    if (!Files.exists(file) || !FileNames.extension(file).equals("zip")) {
      DrawingFile.write(file, drawings);
      return;
    }
    Map<String, Drawing> before = byId(DrawingFile.read(file).drawings());
    Map<String, Drawing> waiting = byId(drawings);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile zip = RoiFiles.open(file)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        Drawing old =
            RoiFiles.isRoi(entry)
                ? before.remove(name.substring(0, name.length() - RoiFiles.SUFFIX.length()))
                : null;
        Drawing now = old == null ? null : waiting.remove(old.id());
        if (old == null || old.equals(now)) {
          try (InputStream in = zip.getInputStream(entry)) {
            entries.put(name, in.readAllBytes());
          }
        } else if (now != null) {
          entries.put(name, RoiBytes.encode(now));
        }
      }
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
    if (!before.isEmpty()) {
      throw new InputException(
          file, "repeats the name of an entry", "Open it in the ROI Manager and save it again");
    }
    waiting.forEach((id, drawing) -> entries.put(id + RoiFiles.SUFFIX, RoiBytes.encode(drawing)));
    AtomicFile.write(file, RoiFiles.zipped(entries));
  }

  private static Map<String, Drawing> byId(List<Drawing> drawings) {
    Map<String, Drawing> byId = new LinkedHashMap<>();
    drawings.forEach(drawing -> byId.put(drawing.id(), drawing));
    return byId;
  }
}
