package org.coralcensus.imaging.outline;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;

/** The three places where ImageJ keeps ROIs: a file of one, a zipped set, and a TIFF's overlay. */
final class RoiFiles implements OutlineFormat {

  /** These bound the time and memory that a damaged file can take. See docs/formats.md. */
  private static final int MAX_UNPACKED_BYTES = 128 << 20;

  private static final int MAX_ENTRIES = 200_000;
  private static final int MAX_VERTICES = 5_000_000;
  static final String SUFFIX = ".roi";
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  @Override
  public List<String> extensions() {
    return List.of("zip", "roi", "tif", "tiff");
  }

  @Override
  public boolean isFoundByName(Path file) {
    return !TiffRois.isTiff(file);
  }

  @Override
  public DrawingSet read(OutlineSource source) throws IOException {
    Path file = source.file();
    DrawingSet set =
        TiffRois.isTiff(file)
            ? TiffRois.of(file).read(file)
            : FileNames.extension(file).equals("zip") ? readSet(file, roi -> true) : readOne(file);
    return source.photo().map(photo -> StackPages.ofFirstPage(set, file, photo)).orElse(set);
  }

  @Override
  public List<Drawing> linesAndPoints(OutlineSource source) throws IOException {
    return FileNames.extension(source.file()).equals("zip")
        ? readSet(source.file(), roi -> !RoiBytes.isArea(roi)).drawings()
        : OutlineFormat.super.linesAndPoints(source);
  }

  private static DrawingSet readOne(Path file) throws IOException {
    requireWithinLimits(file, Files.size(file), 1, 0);
    // Told to save one selected ROI as Q1.zip, the ROI Manager writes Q1.zip.roi.
    String stem = FileNames.stem(file);
    var drawings = new DrawingCollector(file);
    RoiBytes.decode(Files.readAllBytes(file), stem, stem, drawings);
    DrawingSet set = drawings.result();
    // ImageJ names a saved selection after its file. A name shared with a photo is not a taxon.
    List<String> photos =
        Stream.of("jpg", "jpeg", "png", "tif", "tiff")
            .map(type -> stem.replaceFirst("\\.zip$", "") + "." + type)
            .toList();
    if (Siblings.named(file, photos).isEmpty()) {
      return set;
    }
    return new DrawingSet(
        set.drawings().stream()
            .map(
                one ->
                    one.name().equals(stem)
                        ? new Drawing(one.id(), "", one.shape(), one.properties())
                        : one)
            .toList(),
        set.skipped());
  }

  private static DrawingSet readSet(Path file, Predicate<byte[]> wanted) throws IOException {
    try (ZipFile zip = open(file)) {
      requireWithinLimits(file, 0, zip.size(), 0);
      List<? extends ZipEntry> entries = zip.stream().filter(entry -> !isLitter(entry)).toList();
      if (!entries.isEmpty() && entries.stream().noneMatch(RoiFiles::isRoi)) {
        throw new InputException(
            file,
            "holds no ImageJ ROIs",
            entries.stream().anyMatch(entry -> entry.getName().endsWith(".shp"))
                ? "Unzip the shapefile"
                : "Save the outlines from the ROI Manager with More > Save");
      }
      List<byte[]> contents = unpack(file, zip, entries);
      var drawings = new DrawingCollector(file);
      for (int i = 0; i < entries.size(); i++) {
        String name = entries.get(i).getName();
        if (!isRoi(entries.get(i))) {
          drawings.skip(name, "it is not an ImageJ ROI");
        } else if (wanted.test(contents.get(i))) {
          String id = name.substring(0, name.length() - SUFFIX.length());
          RoiBytes.decode(contents.get(i), id, id.substring(id.lastIndexOf('/') + 1), drawings);
        }
      }
      return drawings.result();
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    }
  }

  static byte[] encodeSet(List<Drawing> drawings) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    drawings.forEach(drawing -> entries.put(drawing.id() + SUFFIX, RoiBytes.encode(drawing)));
    return zipped(entries);
  }

  static byte[] zipped(Map<String, byte[]> entries) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> named : entries.entrySet()) {
        var entry = new ZipEntry(named.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(named.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Windows zips names in its own code page, and does not say so. */
  static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  private static List<byte[]> unpack(Path file, ZipFile zip, List<? extends ZipEntry> entries)
      throws IOException {
    List<byte[]> contents = new ArrayList<>();
    long unpacked = 0;
    long vertices = 0;
    for (ZipEntry entry : entries) {
      byte[] content = new byte[0];
      if (isRoi(entry)) {
        unpacked += Math.min(entry.getSize(), Integer.MAX_VALUE);
        requireWithinLimits(file, unpacked, 0, vertices);
        content = checked(zip, entry);
        vertices += Math.min(RoiBytes.vertices(content), content.length);
      }
      contents.add(content);
    }
    requireWithinLimits(file, unpacked, 0, vertices);
    return contents;
  }

  private static byte[] checked(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] content = in.readNBytes((int) Math.max(0, entry.getSize()));
      var sum = new CRC32();
      sum.update(content);
      if (sum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum of " + entry.getName());
      }
      return content;
    }
  }

  private static boolean isLitter(ZipEntry entry) {
    String path = entry.getName();
    String name = path.substring(path.lastIndexOf('/') + 1);
    return entry.isDirectory()
        || name.startsWith("._")
        || (!isRoi(entry) && FileNames.isLitter(name));
  }

  static boolean isRoi(ZipEntry entry) {
    return entry.getName().toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  static void requireWithinLimits(Path file, long bytes, int entries, long vertices) {
    if (bytes > MAX_UNPACKED_BYTES || entries > MAX_ENTRIES || vertices > MAX_VERTICES) {
      throw new InputException(
          file,
          "is over the limits for one photo's ROIs (128 MB unpacked, 200,000 entries, 5 million"
              + " vertices)",
          "Simplify the outlines, or split the plot");
    }
  }

  static InputException damaged(Path file, Exception cause) {
    return new InputException(
            file,
            "is truncated or damaged",
            "Restore it from a backup, or save it again from ImageJ")
        .because(cause);
  }
}
