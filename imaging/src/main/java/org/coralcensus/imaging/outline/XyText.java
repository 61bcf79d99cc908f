package org.coralcensus.imaging.outline;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.files.TextFile;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * Reads lists of x and y as ImageJ saves them, alone or as Madin's trio of .ol, .lm and .sq files.
 */
final class XyText implements OutlineFormat {
  private static final List<String> MADIN = List.of("ol", "lm", "sq");
  private static final long MAX_BYTES = 64 << 20;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WIDE_SEPARATOR = Pattern.compile("[\t;|]");
  private static final Pattern COMMA = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");
  private static final Pattern SPACES = Pattern.compile(" +");
  private static final Pattern SPACED_PAIR = Pattern.compile("\\S*[^\\s,] +[^\\s,]\\S*");

  /** But not a spreadsheet's #DIV/0! or #N/A in place of a number. */
  private static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]+[!?]|N/A)");

  private static final int MAX_LINE = 2000;
  private static final String OUTLINE_ID = "outline";

  /** The side in cm of the part of Madin's plate that was marked, by its number of squares. */
  private static final Map<String, String> PLATE_SIDES =
      Map.of("16", "10", "9", "7.5", "4", "5", "1", "2.5");

  @Override
  public List<String> extensions() {
    return List.of("xy", "txt", "csv", "tsv", "ol", "lm", "sq");
  }

  @Override
  public boolean isFoundByName(Path file) {
    return FileNames.extension(file).matches("xy|ol");
  }

  @Override
  public DrawingSet read(OutlineSource source) throws IOException {
    return MADIN.contains(FileNames.extension(source.file()))
        ? readMadin(source.file())
        : readOne(source.file());
  }

  @Override
  public List<Path> parts(Path file) {
    return MADIN.contains(FileNames.extension(file))
        ? MADIN.stream().flatMap(part -> Siblings.withExtension(file, part).stream()).toList()
        : List.of(file);
  }

  private static DrawingSet readOne(Path file) throws IOException {
    var drawings = new DrawingCollector(file);
    List<Pixel> points = points(file);
    if (points.size() == 1 || points.size() == 2) {
      drawings.add(
          OUTLINE_ID,
          () ->
              new Drawing(
                  OUTLINE_ID,
                  "",
                  points.size() == 1 ? new Shape.Points(points) : new Shape.Line(points)));
    } else {
      addOutline(file, points, drawings);
    }
    return drawings.result();
  }

  private static DrawingSet readMadin(Path file) throws IOException {
    Path outline =
        Siblings.withExtension(file, "ol")
            .orElseThrow(
                () ->
                    new InputException(
                        file, "has no outline", "Put the .ol file of the same name beside it"));
    var drawings = new DrawingCollector(outline);
    addOutline(outline, points(outline), drawings);
    Optional<Path> corners = Siblings.withExtension(file, "lm");
    Optional<Path> squares = Siblings.withExtension(file, "sq");
    if (corners.isPresent() && squares.isPresent()) {
      Drawing plate = plate(corners.get(), squares.get());
      drawings.add(plate.id(), () -> plate);
    } else if (corners.isPresent()) {
      drawings.skip("plate", "no .sq file says how many of the plate's squares its corners span");
    }
    return drawings.result();
  }

  private static void addOutline(Path file, List<Pixel> ring, DrawingCollector drawings) {
    if (ring.size() < 3) {
      throw new InputException(
          file,
          "has fewer than three points",
          "Save the outline again with File > Save As > XY Coordinates");
    }
    drawings.add(OUTLINE_ID, () -> new Drawing(OUTLINE_ID, "", Rings.polygon(ring)));
  }

  private static Drawing plate(Path cornerFile, Path squareFile) throws IOException {
    List<Pixel> corners = points(cornerFile);
    String squares =
        String.join(" ", lines(squareFile)).replace("\"", "").strip().toLowerCase(Locale.ROOT);
    if (corners.size() < 2) {
      throw new InputException(
          cornerFile, "has fewer than two points", "Mark the plate's corners again");
    }
    var firstSide = new Shape.Line(corners.subList(0, 2));
    if (squares.equals("circle")) {
      return new Drawing("plate", "scale 9.8 cm", firstSide);
    }
    String side = PLATE_SIDES.get(squares);
    if (side == null) {
      throw new InputException(
          squareFile,
          "does not give a number of the plate's squares",
          "Write 1, 4, 9, 16 or circle in it");
    }
    return corners.size() == 4
        ? new Drawing("plate", "plate " + side + " cm", new Shape.Points(corners))
        : new Drawing("plate", "scale " + side + " cm", firstSide);
  }

  /** Two numbers to a line, or more under a header that says which are X and Y. */
  private static List<Pixel> points(Path file) throws IOException {
    List<Pixel> points = new ArrayList<>();
    List<String> header = List.of();
    int number = 0;
    for (String line : lines(file)) {
      number++;
      List<String> cells = line.length() > MAX_LINE ? List.of("?") : cells(line);
      if (cells.isEmpty() || COMMENT.matcher(line).lookingAt()) {
        continue;
      }
      if (points.isEmpty() && !cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches())) {
        header = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        continue;
      }
      boolean named = header.contains("x") && header.contains("y") && cells.size() >= header.size();
      int rowLabels = cells.size() - header.size();
      String x = cells.get(named ? header.indexOf("x") + rowLabels : 0);
      String y = cells.get(named ? header.indexOf("y") + rowLabels : cells.size() - 1);
      if ((!named && cells.size() != 2)
          || !NUMBER.matcher(x).matches()
          || !NUMBER.matcher(y).matches()) {
        throw new InputException(
            file,
            "line " + number,
            "is not a pair of x and y",
            "Keep two numbers to a line, or head their columns X and Y");
      }
      try {
        points.add(
            Rings.vertex(
                Double.parseDouble(x.replace(',', '.')), Double.parseDouble(y.replace(',', '.'))));
      } catch (BadShapeException e) {
        throw new InputException(file, "line " + number, e.problem(), "Correct it").because(e);
      }
    }
    return points;
  }

  private static List<String> cells(String line) {
    String text = line.replace('\u00a0', ' ').strip();
    Pattern separator = COMMA;
    if (WIDE_SEPARATOR.matcher(text).find()) {
      separator = WIDE_SEPARATOR;
    } else if (!text.contains(",") || SPACED_PAIR.matcher(text).matches()) {
      separator = SPACES;
    }
    return separator
        .splitAsStream(text)
        .map(cell -> cell.replace("\"", "").strip())
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private static List<String> lines(Path file) throws IOException {
    if (Files.size(file) <= MAX_BYTES) {
      try (BufferedReader reader = TextFile.of(file).open()) {
        List<String> lines = reader.lines().limit(Rings.MAX_VERTICES + 1).toList();
        if (lines.size() <= Rings.MAX_VERTICES) {
          return lines;
        }
      } catch (UncheckedIOException e) {
        throw FileNames.unreadable(file, new IOException("it is not text", e));
      }
    }
    throw new InputException(
        file, "is over the limit of 100,000 points or 64 MB", "Simplify the outline");
  }
}
