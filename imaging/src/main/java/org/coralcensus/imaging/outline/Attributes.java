package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;

/** What the attributes of a GIS layer, of QuPath or of CoralNet-Toolbox say about a shape. */
public final class Attributes {
  /** The words with which the names of marks start. */
  public static final List<String> MARK_WORDS =
      List.of("scale", "plate", "frame", "landmark", "straight", "plot", "hidden", "rig", "empty");

  /** The usual names for each role, the likeliest first. */
  public static final List<String> TAXON =
      List.of(
          "taxon",
          "species",
          "genus",
          "class",
          "classification",
          "TL_Class",
          "short_label_code",
          "long_label_code",
          "class_name",
          "scientific_name",
          "species_name",
          "species_code",
          "sp_code",
          "taxon_name",
          "taxon_code",
          "taxa",
          "spp",
          "sp",
          "label");

  public static final List<String> TAG = List.of("tag", "tag_id", "tag_number", "tag_no");
  public static final List<String> SITE = List.of("site", "site_name", "site_id");
  public static final List<String> PLOT =
      List.of("plot", "quadrat", "quad", "plot_id", "plot_name", "quadrat_id", "quad_id");
  public static final List<String> DATE =
      List.of("date", "year", "survey_date", "TL_Date", "acquisition_date", "survey_year", "yr");

  /** A shapefile cuts names to this many characters. */
  private static final int SHAPEFILE_NAME_LENGTH = 10;

  private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\d]");
  private static final Pattern TAG_OR_FLAG = Pattern.compile("[#!] ?[^\\s!#]+");
  private static final Pattern MARK =
      Pattern.compile("(?is)(" + String.join("|", MARK_WORDS) + ")([ _:=-]*\\d.*)?|landmark.*");
  private static final Pattern LOOKS_LIKE_TAXON =
      Pattern.compile(".*(spec|taxo|genus|class|categ|morph|espec).*|sp|spp|art|coral|type");
  private static final Pattern LOOKS_LIKE_IDENTITY =
      Pattern.compile("(tl)?genet.*|col(ony)?(id|no|num.*|tag)|colony");
  private static final Pattern LOOKS_LIKE_FATE =
      Pattern.compile("status|fate|dead|alive|mortality|condition");

  private Attributes() {}

  /**
   * Those of a layer's attributes that bear a wanted name, in any case or spacing, or cut short.
   */
  public static List<String> named(Collection<String> present, List<String> wanted) {
    return wanted.stream()
        .flatMap(
            name ->
                present.stream()
                    .filter(
                        key ->
                            keyOf(key).equals(keyOf(name))
                                || (name.length() > SHAPEFILE_NAME_LENGTH
                                    && key.equalsIgnoreCase(
                                        name.substring(0, SHAPEFILE_NAME_LENGTH)))))
        .distinct()
        .toList();
  }

  public static SortedSet<String> of(List<Drawing> shapes) {
    return shapes.stream()
        .flatMap(shape -> shape.properties().keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The first of some attributes that a shape fills in, or nothing. */
  public static String value(Drawing shape, List<String> attributes) {
    return attributes.stream()
        .map(key -> shape.properties().getOrDefault(key, "").strip())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Whether a shape's own name is that of a mark, which its class then does not replace. */
  public static boolean isMark(String name) {
    return MARK.matcher(name).matches();
  }

  /** A tag as a name can hold it. */
  public static String tagText(String tag) {
    return tag.isEmpty() ? "" : " #" + tag.replaceAll("[\\s#!]+|-(?=\\d+$)", "_");
  }

  /** Names each shape by its class and tag, keeping any tag and flags from its own name. */
  static DrawingSet naming(DrawingSet set) {
    SortedSet<String> present = of(set.drawings());
    List<String> names = named(present, List.of("name"));
    List<String> classes = named(present, TAXON);
    List<String> tags = named(present, TAG);
    return set.holding(
        set.drawings().stream()
            .map(
                shape ->
                    renamed(
                        shape,
                        shape.name().isEmpty() ? value(shape, names) : shape.name(),
                        value(shape, classes),
                        value(shape, tags)))
            .toList());
  }

  private static Drawing renamed(Drawing shape, String name, String taxon, String tag) {
    if (isMark(name) || !shape.isArea()) {
      return shape.named(name.isEmpty() ? taxon : name);
    }
    String tagged = name.contains("#") ? "" : tagText(tag);
    // A class that is only a code says less than a name does.
    if (taxon.isEmpty() || (!name.isEmpty() && taxon.matches("[\\d.-]+"))) {
      return shape.named((name + tagged).strip());
    }
    Drawing classed = shape.ofClass(taxon);
    String number = TAG_OR_FLAG.matcher(name).replaceAll("").strip().replaceFirst("^\\D*", "");
    String rest =
        TAG_OR_FLAG
            .matcher(name)
            .results()
            .map(found -> " " + found.group())
            .collect(Collectors.joining());
    return (number.matches("\\d+") ? classed.with(Drawing.NUMBER, number) : classed)
        .named(taxon + rest + tagged);
  }

  /** CoralNet-Toolbox exports the shapes of many photos in one file, each with its photo's name. */
  static DrawingSet ofPhoto(DrawingSet set, Path file, Path photo) {
    Map<String, List<Drawing>> byPhoto =
        set.drawings().stream()
            .collect(
                Collectors.groupingBy(
                    shape ->
                        FileNames.folded(
                            shape
                                .properties()
                                .getOrDefault("source_image", "")
                                .replaceAll(".*[/\\\\]|\\.[^.]*$", ""))));
    List<Drawing> own = byPhoto.get(FileNames.folded(FileNames.stem(photo)));
    if (byPhoto.size() > 1 && own == null) {
      throw new InputException(
          file,
          "holds the shapes of several photos, and none has the source_image "
              + FileNames.name(photo),
          "Give the photo the name that it had when it was outlined");
    }
    return own == null ? set : set.holding(own);
  }

  /** Remarks on the attributes of one photo's layer that look meant for a census, and go unused. */
  static DrawingSet remarkingOnUnused(DrawingSet set) {
    SortedSet<String> present = of(set.drawings());
    boolean unnamed = set.drawings().stream().anyMatch(shape -> shape.name().isEmpty());
    DrawingSet remarked = set;
    for (String key : present) {
      Set<String> values =
          set.drawings().stream()
              .map(shape -> value(shape, List.of(key)))
              .filter(text -> !text.isEmpty())
              .collect(Collectors.toSet());
      boolean splits =
          values.size() > 1
              && Stream.of(DATE, PLOT).anyMatch(role -> !named(List.of(key), role).isEmpty());
      String how = "";
      if (splits) {
        how =
            "It differs between shapes. If the layer holds several plots or surveys, split it with `coralcensus import`.";
      } else if (unnamed
          && LOOKS_LIKE_TAXON.matcher(keyOf(key)).matches()
          && named(List.of(key), TAXON).isEmpty()) {
        how = "If it holds the taxon, rename it `taxon`.";
      } else if (LOOKS_LIKE_IDENTITY.matcher(keyOf(key)).matches() && !key.equals(Drawing.NUMBER)) {
        how = "If it follows colonies from year to year, rename it `tag`.";
      } else if (LOOKS_LIKE_FATE.matcher(keyOf(key)).matches()) {
        how = "Every outline counts as living coral, so remove those of dead colonies.";
      }
      remarked =
          how.isEmpty() || values.isEmpty()
              ? remarked
              : remarked.remarking("The attribute `" + key + "` was not used.", how);
    }
    return remarked;
  }

  private static String keyOf(String name) {
    return NOT_LETTER_OR_DIGIT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
